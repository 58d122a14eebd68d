import { Link, useParams } from 'react-router';
import { useApi } from '../../api/hooks';
import { BILLINGS, MATCH_TYPES, MECHANISMS } from '../../format/labels';
import { rate } from '../../format/numbers';
import { inWords } from '../../format/messages';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { ResultQuery } from '../../generated/graphql';
import { Ad } from '../../parts/Ad';
import { Guarantee } from '../../parts/Guarantee';
import { kindOf, landscapeOf } from '../../parts/bid-target';
import { isZero } from '../../parts/limits';
import { Outcome, REASONS } from '../../parts/reasons';
import { searchTitle } from '../../parts/search-name';
import { Async } from '../../ui/Async';
import { Facts, Figure, Figures } from '../../ui/Figures';
import { Card, NotFound, Page } from '../../ui/Page';

const RESULT = graphql(`
  query Result($id: ID!) {
    auction(id: $id) {
      ranAt
      query
      queryWithheld
      categoryIds
      mechanism
      slotSet {
        name
      }
      slotSetVersion {
        ctrs
        reservePrice
        billing
      }
      bidders(first: 1) {
        nodes {
          amount
          quality
          reason
          adjustmentMessages {
            ...Sentence
          }
          bid {
            ...BidTarget
            campaign {
              name
            }
          }
          winner {
            slot
            pricePerClick
            payment
            priceMessages {
              ...Sentence
            }
            clicked
            ad {
              title
              url
              itemId
            }
            charge {
              amount
              withinAllowance
            }
          }
        }
      }
    }
  }
`);

function Result({ auction }: ResultQuery) {
  const { fine, inSentence, price, moment } = useFormat();
  const own = auction?.bidders?.nodes[0];
  if (!auction || !own) return <NotFound thing="auction" />;
  const { winner, bid } = own;
  const { ctrs, reservePrice, billing } = auction.slotSetVersion;
  return (
    <Page
      title={searchTitle(auction)}
      lead={`${moment(auction.ranAt)} · ${auction.slotSet.name}`}
      back={{ to: '..', label: 'Auctions' }}
    >
      <Card
        title={winner ? 'Why you won' : 'Why you lost'}
        actions={<Outcome reason={own.reason} slot={winner?.slot} />}
      >
        <p className="verdict">
          {REASONS[own.reason].why} {inWords(winner?.priceMessages ?? own.adjustmentMessages, inSentence)}
        </p>
        <Figures>
          <Figure
            label="Your bid"
            value={price(own.amount)}
            note={own.quality !== '1' && `at quality ${own.quality}`}
          />
          {winner && (
            <>
              <Figure label="Price per click" value={fine(winner.pricePerClick)} />
              <Figure label="Expected cost" value={fine(winner.payment)} note="price × chance of a click" />
              <Figure
                label="Charge"
                value={fine(winner.charge?.amount)}
                note={
                  winner.charge
                    ? !isZero(winner.charge.withinAllowance) &&
                      `${fine(winner.charge.withinAllowance)} within allowance`
                    : `none without a ${billing === 'PER_VIEW' ? 'view' : 'click'}`
                }
              />
            </>
          )}
        </Figures>
        <Facts
          facts={{
            ...(kindOf(bid) === 'KEYWORD' && {
              Keyword: `${bid.keyword} (${MATCH_TYPES[bid.matchType].toLowerCase()} match)`,
            }),
            ...(bid.productId && { Product: bid.product?.title ?? bid.productId }),
            Campaign: bid.campaign.name,
            Ad: winner?.ad && <Ad ad={winner.ad} />,
            Clicked: winner && (winner.clicked ? 'Yes' : 'No'),
          }}
        />
        <p>
          <Link to={`/keywords/landscape?${new URLSearchParams(landscapeOf(bid))}`}>
            See what other bids on this {kindOf(bid).toLowerCase()} would bring
          </Link>
        </p>
      </Card>
      <Card title="The rules of this auction">
        <Facts
          facts={{
            Mechanism: MECHANISMS[auction.mechanism],
            'Chance of a click, by slot': ctrs.map(rate).join(', '),
            'Lowest price': price(reservePrice),
            Billing: BILLINGS[billing],
          }}
        />
        <Guarantee mechanism={auction.mechanism} />
      </Card>
    </Page>
  );
}

export default function ResultPage() {
  const { id = '' } = useParams();
  return <Async query={useApi(RESULT, { id })}>{(data) => <Result {...data} />}</Async>;
}
