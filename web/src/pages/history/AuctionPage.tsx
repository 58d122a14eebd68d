import { useParams } from 'react-router';
import { useApi } from '../../api/hooks';
import { BILLINGS, MECHANISMS } from '../../format/labels';
import { rate } from '../../format/numbers';
import { inWords } from '../../format/messages';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { AuctionQuery } from '../../generated/graphql';
import { Ad } from '../../parts/Ad';
import { TruthBadge } from '../../parts/Guarantee';
import { OutcomeFigures } from '../../parts/OutcomeFigures';
import { searchTitle } from '../../parts/search-name';
import { Async } from '../../ui/Async';
import { Facts } from '../../ui/Figures';
import { Card, NotFound, Page } from '../../ui/Page';
import { Table } from '../../ui/Table';
import { Bidders } from './Bidders';
import { IncentiveAudit, Replay } from './Checks';

const AUCTION = graphql(`
  query Auction($id: ID!) {
    auction(id: $id) {
      id
      ranAt
      query
      categoryIds
      candidateCount
      statedWelfare
      mechanism
      branch
      requestId
      seed
      welfare
      optimalWelfare
      efficiency
      revenue
      slotSet {
        name
      }
      slotSetVersion {
        version
        ctrs
        reservePrice
        epsilon
        beta
        billing
      }
      winners {
        slot
        payment
        pricePerClick
        allowance
        utility
        priceMessages {
          ...Sentence
        }
        clicked
        viewed
        product {
          productId
          title
        }
        advertiser {
          name
        }
        ad {
          title
          url
          itemId
        }
        charge {
          amount
        }
      }
    }
  }
`);

function Auction({ auction }: AuctionQuery) {
  const { fine, inSentence, money, price, moment } = useFormat();
  if (!auction) return <NotFound thing="auction" />;
  const { id, mechanism, branch, slotSetVersion: settings } = auction;
  return (
    <Page
      title={searchTitle(auction)}
      lead={`${moment(auction.ranAt)} · ${auction.slotSet.name}, version ${settings.version}`}
      back={{ to: '..', label: 'History' }}
    >
      <OutcomeFigures of={auction} />
      <Card title="Winners" lead="By slot, each with her ad and what she is told of her price.">
        <Table
          label="Winners"
          rows={auction.winners}
          empty="Nobody won a slot."
          columns={[
            {
              label: 'Winner',
              cell: (winner) => (
                <>
                  {winner.slot}. {winner.advertiser.name} <Ad ad={winner.ad} />
                  {winner.product && <span className="ad">{winner.product.title ?? winner.product.productId}</span>}
                  <span className="hint">{inWords(winner.priceMessages ?? [], inSentence)}</span>
                </>
              ),
            },

            { label: 'Price per click', kind: 'number', cell: (winner) => fine(winner.pricePerClick) },
            { label: 'Payment', kind: 'number', cell: (winner) => fine(winner.payment) },
            {
              label: 'Allowance',
              kind: 'number',
              cell: (winner) => (winner.allowance == null ? 'Unlimited' : money(winner.allowance)),
            },
            { label: 'Utility', kind: 'number', cell: (winner) => fine(winner.utility) },
            {
              label: 'Charge',
              kind: 'number',
              cell: (winner) => (
                <>
                  {fine(winner.charge?.amount)}{' '}
                  <span className="hint">{winner.clicked ? 'clicked' : winner.viewed && 'seen'}</span>
                </>
              ),
            },
          ]}
        />
      </Card>
      <Bidders id={id} />
      <Replay id={id} />
      <IncentiveAudit id={id} />
      <Card title="Settings">
        <Facts
          facts={{
            Mechanism: (
              <>
                {MECHANISMS[mechanism]} <TruthBadge mechanism={mechanism} />
              </>
            ),
            'Ran as': branch && MECHANISMS[branch],
            CTRs: settings.ctrs.map(rate).join(', '),
            Reserve: price(settings.reservePrice),
            Epsilon: settings.epsilon,
            Beta: settings.beta,
            Billing: BILLINGS[settings.billing],
            Categories: auction.categoryIds.join(', ') || null,
            'Products listed': auction.candidateCount,
            'Welfare at stated bids': fine(auction.statedWelfare),
            Id: <code>{id}</code>,
            'Request id': auction.requestId && <code>{auction.requestId}</code>,
            Seed: <code>{auction.seed}</code>,
          }}
        />
      </Card>
    </Page>
  );
}

export default function AuctionPage() {
  const { id = '' } = useParams();
  return <Async query={useApi(AUCTION, { id })}>{(data) => <Auction {...data} />}</Async>;
}
