import { Link } from 'react-router';
import { useRange } from '../../filters/useFilters';
import { MATCH_TYPES } from '../../format/labels';
import { count, decimal } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import type { KeywordSpendQuery, StandingBidFragment as Bid } from '../../generated/graphql';
import { useAdvertiserId } from '../../parts/useAdvertiserId';
import { useSession } from '../../session/session';
import { DialogButton } from '../../ui/Dialog';
import { InPlace } from '../../ui/InPlace';
import { StatusBadge, StatusSelect } from '../../ui/Status';
import { Table } from '../../ui/Table';
import { SET_BID, SET_BID_QUALITY, SET_BID_STATUS } from './bid-operations';
import { BidForm } from './BidForm';

const nameOf = ({ keyword, matchType }: Pick<Bid, 'keyword' | 'matchType'>) =>
  `${keyword} (${matchType.toLowerCase()})`;

function Amount({ bid }: { bid: Bid }) {
  const { price, symbol } = useFormat();
  const advertiserId = useAdvertiserId();
  const { keyword, matchType } = bid;
  if (!useSession().mayBid) return price(bid.amount);
  return (
    <InPlace
      field={{ name: 'amount', label: `Bid on ${nameOf(bid)}`, unit: symbol, defaultValue: bid.amount }}
      shown={price(bid.amount)}
      operation={SET_BID}
      variables={(amount) => ({ input: { advertiserId, keyword, matchType, amount } })}
    />
  );
}

function Quality({ bid }: { bid: Bid }) {
  if (!useSession().isAdmin) return bid.quality;
  return (
    <InPlace
      field={{ name: 'quality', label: `Quality of ${nameOf(bid)}`, defaultValue: bid.quality }}
      shown={bid.quality}
      operation={SET_BID_QUALITY}
      variables={(quality) => ({ input: { id: bid.id, quality } })}
    />
  );
}

function Tools({ bid }: { bid: Bid }) {
  const search = new URLSearchParams({ keyword: bid.keyword, ...useRange() });
  return (
    <>
      <Link className="button" to={`landscape?${search}`} aria-label={`Landscape of ${nameOf(bid)}`}>
        Landscape
      </Link>
      {useSession().mayBid && (
        <DialogButton label="Ad" title={`Ad for ${nameOf(bid)}`}>
          {(close) => <BidForm bid={bid} onDone={close} />}
        </DialogButton>
      )}
    </>
  );
}

export function BidTable({
  bids,
  spend,
}: {
  bids: Bid[];
  spend: KeywordSpendQuery['spendReport']['byKeyword']['nodes'];
}) {
  const { money } = useFormat();
  const { mayBid } = useSession();
  const spendByName = new Map(spend.map((line) => [nameOf(line), line]));
  return (
    <Table
      label="Keywords"
      empty="No bid fits. Place one, or import a file of them."
      rows={bids.map((bid) => ({ ...bid, figures: spendByName.get(nameOf(bid)) }))}
      columns={[
        {
          label: 'Keyword',
          cell: (bid) => (
            <>
              {bid.keyword} <span className="hint">{MATCH_TYPES[bid.matchType]} match</span>
            </>
          ),
        },
        {
          label: 'Status',
          cell: (bid) =>
            mayBid ? (
              <StatusSelect of={bid} name={nameOf(bid)} operation={SET_BID_STATUS} />
            ) : (
              <StatusBadge status={bid.status} />
            ),
        },
        { label: 'Bid', kind: 'number', cell: (bid) => <Amount bid={bid} /> },
        { label: 'Quality', kind: 'number', cell: (bid) => <Quality bid={bid} /> },
        { label: 'Impressions', kind: 'number', cell: ({ figures }) => count(figures?.impressions ?? 0) },
        { label: 'Clicks', kind: 'number', cell: ({ figures }) => count(figures?.clicks ?? 0) },
        { label: 'Position', kind: 'number', cell: ({ figures }) => decimal(figures?.meanPosition) },
        { label: 'Price per click', kind: 'number', cell: ({ figures }) => money(figures?.meanPricePerClick) },
        { label: 'Spend', kind: 'number', cell: ({ figures }) => money(figures?.spend ?? 0) },
        { label: 'Actions', kind: 'buttons', cell: (bid) => <Tools bid={bid} /> },
      ]}
    />
  );
}
