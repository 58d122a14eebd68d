import { useApi } from '../../api/hooks';
import { count, plural } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { AuctionAuditQuery } from '../../generated/graphql';
import { isZero } from '../../parts/limits';
import { Async } from '../../ui/Async';
import { Bullets, Notice } from '../../ui/Notice';
import { Card } from '../../ui/Page';
import { Table } from '../../ui/Table';

const REPLAY = graphql(`
  query AuctionReplay($id: ID!) {
    auction(id: $id) {
      replay {
        matches
        differences
      }
    }
  }
`);

const AUDIT = graphql(`
  query AuctionAudit($id: ID!) {
    auction(id: $id) {
      incentiveAudit {
        bidderCount
        sampled
        largestGain
        misreports {
          name
          bid
          utility
          gain
          bestBid
          bestAllowance
          bestSlot
        }
      }
    }
  }
`);

export function Replay({ id }: { id: string }) {
  return (
    <Card title="Replay" lead="The auction, computed again from its stored bids and seed.">
      <Async query={useApi(REPLAY, { id })}>
        {({ auction }) =>
          auction?.replay?.matches ? (
            <Notice tone="good">Winners, payments, welfare and charges all come out as stored.</Notice>
          ) : (
            <Notice tone="bad">
              The replay differs from what was stored. <Bullets items={auction?.replay?.differences ?? []} />
            </Notice>
          )
        }
      </Async>
    </Card>
  );
}

function Misreports({ auction }: AuctionAuditQuery) {
  const { fine, price } = useFormat();
  if (!auction?.incentiveAudit) return null;
  const { largestGain, misreports, sampled, bidderCount } = auction.incentiveAudit;
  const isHonest = isZero(largestGain);
  return (
    <>
      <Notice tone={isHonest ? 'good' : 'warn'}>
        {isHonest
          ? 'No bidder could have gained by a misreport.'
          : `A misreport would have gained up to ${price(largestGain)}.`}
        {sampled && ` Only the ${misreports.length} highest of ${plural(bidderCount, 'bidder')} were audited.`}
      </Notice>
      <Table
        label="Misreports"
        rows={misreports}
        empty="Nobody took part."
        columns={[
          { label: 'Advertiser', cell: (line) => line.name },
          { label: 'Bid', kind: 'number', cell: (line) => price(line.bid) },
          { label: 'Utility', kind: 'number', cell: (line) => fine(line.utility) },
          { label: 'Gain', kind: 'number', cell: (line) => price(line.gain) },
          !isHonest && { label: 'Best bid', kind: 'number', cell: (line) => price(line.bestBid) },
          !isHonest && {
            label: 'With allowance',
            kind: 'number',
            cell: (line) => (line.bestBid && line.bestAllowance == null ? 'Unlimited' : price(line.bestAllowance)),
          },
          !isHonest && { label: 'For slot', kind: 'number', cell: (line) => count(line.bestSlot) },
        ]}
      />
    </>
  );
}

export function IncentiveAudit({ id }: { id: string }) {
  return (
    <Card
      title="Incentive audit"
      lead="Each bidder’s best misreport, with the others and the draw fixed and her bid taken for her value."
    >
      <Async query={useApi(AUDIT, { id })}>{(data) => <Misreports {...data} />}</Async>
    </Card>
  );
}
