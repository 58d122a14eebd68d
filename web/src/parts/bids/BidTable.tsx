import { ChartSpline, ShieldCheck, SquarePen } from 'lucide-react';
import { Link } from 'react-router';
import { useApi } from '../../api/hooks';
import { useRange } from '../../filters/useFilters';
import { MATCH_TYPES } from '../../format/labels';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { BidFilter, BidsQuery, StandingBidFragment as Bid } from '../../generated/graphql';
import { useSession } from '../../session/session';
import { DialogButton } from '../../ui/Dialog';
import { InPlace } from '../../ui/InPlace';
import { BidField } from '../../ui/NumberField';
import { Ad } from '../Ad';
import { kindOf, landscapeOf, nameOf, targetOf } from '../bid-target';
import { ServingBadge } from '../serving';
import { PauseButton } from '../tables/PauseButton';
import { ResultsTable } from '../tables/ResultsTable';
import { StatusButtons } from '../tables/StatusButtons';
import type { Selected } from '../tables/useSelection';
import { useTableView } from '../tables/useTableView';
import { useAdvertiserPath } from '../useAdvertiserId';
import { AdForm } from './AdForm';
import { ChangeBidsForm } from './ChangeBidsForm';
import { UPDATE_BIDS } from './operations';
import { Review } from './Review';

const BIDS = graphql(`
  query Bids(
    $filter: BidFilter
    $from: Date
    $to: Date
    $sortBy: SortKey
    $direction: SortDirection
    $first: Int
    $after: String
  ) {
    bidTable(
      filter: $filter
      from: $from
      to: $to
      sortBy: $sortBy
      direction: $direction
      first: $first
      after: $after
    ) {
      nodes {
        bid {
          ...StandingBid
        }
        figures {
          ...Results
        }
      }
      pageInfo {
        ...Paging
      }
      totalCount
      totals {
        ...Results
      }
    }
  }
`);

const SET_BID_STATUS = graphql(`
  mutation SetBidStatus($input: SetStatusInput!) {
    setBidStatus(input: $input) {
      id
    }
  }
`);

const WORDS = {
  KEYWORD: { label: 'Keywords', heading: 'Keyword', noun: 'keyword' },
  PRODUCT: { label: 'Product bids', heading: 'Product', noun: 'product bid' },
  BOTH: { label: 'Bids', heading: 'Keyword or product', noun: 'bid' },
};

function Target({ bid, filter }: { bid: Bid; filter: BidFilter }) {
  const isTenantWide = !filter.advertiserId;
  const notes = [
    kindOf(bid) === 'KEYWORD' && `${MATCH_TYPES[bid.matchType]} match`,
    isTenantWide ? bid.advertiser.name : !filter.campaignId && bid.campaign.name,
    bid.quality !== '1' && `quality ${bid.quality}`,
  ];
  return (
    <>
      {targetOf(bid)} {isTenantWide && <Ad ad={bid.ad} />}
      <span className="hint">{notes.filter(Boolean).join(' · ')}</span>
    </>
  );
}

function Amount({ bid }: { bid: Bid }) {
  const { price } = useFormat();
  if (!useSession().mayBid) return price(bid.amount);
  return (
    <InPlace
      name="amount"
      label={`Bid on ${nameOf(bid)}`}
      shown={price(bid.amount)}
      operation={UPDATE_BIDS}
      variables={(amount) => ({ input: { ids: [bid.id], amount } })}
    >
      {(field) => <BidField {...field} defaultValue={bid.amount} before={bid.amount} />}
    </InPlace>
  );
}

function Tools({ bid }: { bid: Bid }) {
  const { mayBid, isAdmin } = useSession();
  const pathOf = useAdvertiserPath();
  const name = nameOf(bid);
  const search = new URLSearchParams({ ...landscapeOf(bid), campaignId: bid.campaign.id, ...useRange() });
  return (
    <>
      {mayBid && <PauseButton iconOnly of={bid} name={name} operation={SET_BID_STATUS} />}
      <Link
        className="button quiet icon"
        to={pathOf(`keywords/landscape?${search}`, bid.advertiser.id)}
        title="What other bids would bring"
        aria-label={`Landscape of ${name}`}
      >
        <ChartSpline />
      </Link>
      {mayBid && kindOf(bid) === 'KEYWORD' && bid.status !== 'ARCHIVED' && (
        <DialogButton className="quiet icon" label={<SquarePen />} title={`Ad for ${name}`}>
          {(close) => <AdForm bid={bid} onDone={close} />}
        </DialogButton>
      )}
      {isAdmin && (
        <DialogButton className="quiet icon" label={<ShieldCheck />} title={`Rate or block ${name}`}>
          {(close) => <Review bid={bid} onDone={close} />}
        </DialogButton>
      )}
    </>
  );
}

function BulkButtons({ selected, filter, bids }: { selected: Selected; filter: BidFilter; bids: Bid[] }) {
  const which = selected.isEverything ? { filter } : { ids: selected.ids };
  const amounts = bids.filter(({ id }) => selected.ids.includes(id)).map(({ amount }) => Number(amount));
  return (
    <>
      <DialogButton title="Change the bids">
        {() => <ChangeBidsForm selected={selected} which={which} highest={String(Math.max(...amounts))} />}
      </DialogButton>
      <StatusButtons
        noun="bid"
        selected={selected}
        operation={UPDATE_BIDS}
        variables={(status) => ({ input: { ...which, status } })}
      />
    </>
  );
}

export function BidTable({ filter, empty }: { filter: BidFilter; empty: string }) {
  const { mayBid } = useSession();
  const { label, heading, noun } = WORDS[filter.kind ?? 'BOTH'];
  const query = useApi(BIDS, { filter, ...useTableView() });
  const bids = query.data?.bidTable.nodes.map(({ bid }) => bid) ?? [];
  return (
    <ResultsTable
      label={label}
      noun={noun}
      empty={empty}
      query={query}
      list={({ bidTable }: BidsQuery) => ({
        ...bidTable,
        nodes: bidTable.nodes.map(({ bid, figures }) => ({ ...bid, figures })),
      })}
      columns={[
        { label: heading, sort: 'NAME', cell: (bid) => <Target bid={bid} filter={filter} /> },
        {
          label: 'Status',
          sort: 'STATUS',
          cell: (bid) => (
            <>
              <ServingBadge status={bid.servingStatus} /> <span className="hint">{bid.blockReason}</span>
            </>
          ),
        },
        { label: 'Bid', kind: 'number', sort: 'AMOUNT', cell: (bid) => <Amount bid={bid} /> },
      ]}
      buttons={(bid) => <Tools bid={bid} />}
      bulk={
        mayBid && {
          nameOf,
          spansPages: true,
          buttons: (selected) => <BulkButtons selected={selected} filter={filter} bids={bids} />,
        }
      }
    />
  );
}
