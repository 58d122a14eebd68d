import { MECHANISMS } from '../../format/labels';
import { plural } from '../../format/numbers';
import { inWords } from '../../format/messages';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { Exclusion, TriedFragment } from '../../generated/graphql';
import { Badge, Notice } from '../../ui/Notice';
import { Table } from '../../ui/Table';
import { nameOf } from '../bid-target';
import { Outcome } from '../reasons';
import { whyOf } from '../serving';

graphql(`
  fragment Tried on TrialAuction {
    mechanism
    bidCount
    unknownProductIds
    winners {
      slot
      pricePerClick
      priceMessages {
        ...Sentence
      }
      bid {
        id
      }
    }
    bids {
      reason
      exclusion
      adjustmentMessages {
        ...Sentence
      }
      bid {
        id
        ...BidTarget
        amount
        servingStatus
        advertiser {
          name
        }
      }
    }
  }
`);

const EXCLUSIONS: Record<Exclude<Exclusion, 'NOT_SERVING'>, string> = {
  NEGATIVE_KEYWORD: 'A negative keyword matches the query.',
  OTHER_BID_ENTERED: 'An advertiser enters once, and another of her bids did.',
  HELD: 'All that she has left is held for slots that she has just won.',
};

export function TrialOutcome({ trial }: { trial: TriedFragment }) {
  const { fine, inSentence, price } = useFormat();
  const { winners, unknownProductIds } = trial;
  const rows = trial.bids.map((tried) => ({ ...tried, won: winners.find(({ bid }) => bid.id === tried.bid.id) }));

  function explain({ bid, exclusion, adjustmentMessages, won }: (typeof rows)[number]) {
    if (exclusion) return exclusion === 'NOT_SERVING' ? whyOf(bid.servingStatus) : EXCLUSIONS[exclusion];
    return inWords(won?.priceMessages ?? adjustmentMessages, inSentence);
  }

  return (
    <>
      <Notice tone={winners.length > 0 ? 'good' : 'warn'}>
        {plural(winners.length, 'ad')} would be shown, from {plural(trial.bidCount, 'bid')}, under{' '}
        {MECHANISMS[trial.mechanism]}. Nothing was stored, and nobody was charged.
      </Notice>
      {unknownProductIds.length > 0 && <Notice tone="warn">Not in the catalog: {unknownProductIds.join(', ')}</Notice>}
      <Table
        label="Bids in the trial"
        rows={rows}
        empty="No bid matches this search."
        columns={[
          {
            label: 'Advertiser',
            cell: ({ bid }) => (
              <>
                {bid.advertiser.name} <span className="hint">{nameOf(bid)}</span>
              </>
            ),
          },
          {
            label: 'Outcome',
            cell: ({ reason, won }) =>
              reason ? <Outcome reason={reason} slot={won?.slot} /> : <Badge tone="warn">Left out</Badge>,
          },
          { label: 'Bid', kind: 'number', cell: ({ bid }) => price(bid.amount) },
          { label: 'Price per click', kind: 'number', cell: ({ won }) => fine(won?.pricePerClick) },
          { label: 'Why', kind: 'prose', cell: explain },
        ]}
      />
    </>
  );
}
