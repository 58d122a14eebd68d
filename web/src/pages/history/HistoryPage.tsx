import { Link } from 'react-router';
import { useApi } from '../../api/hooks';
import { RangeFilter } from '../../filters/RangeFilter';
import { TypedFilter } from '../../filters/TypedFilter';
import { AdvertiserPicker, MechanismFilter, SlotSetFilter } from '../../filters/pickers';
import { useFilters } from '../../filters/useFilters';
import { MECHANISMS, oneOf } from '../../format/labels';
import { count, percent } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import { SearchedBackTo } from '../../parts/SearchedBackTo';
import { ArchivedDays, useKeptRange } from '../../parts/kept-days';
import { searchName } from '../../parts/search-name';
import { Export } from '../../ui/Export';
import { Page } from '../../ui/Page';
import { PagedTable } from '../../ui/PagedTable';
import { usePage } from '../../ui/Pager';

const HISTORY = graphql(`
  query History($filter: AuctionFilter, $first: Int, $after: String) {
    auctions(filter: $filter, first: $first, after: $after) {
      nodes {
        id
        ranAt
        query
        mechanism
        bidderCount
        welfare
        efficiency
        revenue
        categoryIds
        candidateCount
        slotSet {
          name
        }
        winners {
          clicked
          advertiser {
            name
          }
        }
      }
      searchedBackTo
      pageInfo {
        ...Paging
      }
    }
  }
`);

export default function HistoryPage() {
  const { fine, moment } = useFormat();
  const { get, optional, bind } = useFilters();
  const filter = {
    ...useKeptRange(),
    queryContains: optional('query'),
    slotSetId: optional('slotSetId'),
    mechanism: oneOf(MECHANISMS, get('mechanism')),
    advertiserId: optional('advertiserId'),
    winnerId: optional('winnerId'),
  };
  const query = useApi(HISTORY, { filter, ...usePage() });
  return (
    <Page
      title="History"
      lead="Every auction, newest first. An export holds all that fit the filters."
      actions={<Export report="auctions" filter={filter} />}
    >
      <div className="filters">
        <RangeFilter />
        <TypedFilter name="query" label="Query contains" />
        <SlotSetFilter />
        <MechanismFilter />
        <AdvertiserPicker label="Bidder" blank="Anyone" {...bind('advertiserId')} />
        <AdvertiserPicker label="Winner" blank="Anyone" {...bind('winnerId')} />
      </div>
      <ArchivedDays />
      <SearchedBackTo moment={query.data?.auctions.searchedBackTo} />
      <PagedTable
        label="Auctions"
        query={query}
        list={(data) => data.auctions}
        empty="No auction fits these filters."
        columns={[
          {
            label: 'Query',
            cell: (auction) => (
              <>
                <Link to={auction.id}>{searchName(auction)}</Link> <span className="hint">{moment(auction.ranAt)}</span>
              </>
            ),
          },
          {
            label: 'Slot set',
            cell: ({ slotSet, mechanism }) => (
              <>
                {slotSet.name} <span className="hint">{MECHANISMS[mechanism]}</span>
              </>
            ),
          },
          {
            label: 'Winners',
            cell: ({ winners }) => (
              <>
                {winners[0]?.advertiser.name ?? 'None'}{' '}
                {winners.length > 1 && <span className="hint">and {winners.length - 1} more</span>}
              </>
            ),
          },
          { label: 'Bidders', kind: 'number', cell: (auction) => count(auction.bidderCount) },
          {
            label: 'Clicks',
            kind: 'number',
            cell: ({ winners }) => count(winners.filter(({ clicked }) => clicked).length),
          },
          { label: 'Welfare', kind: 'number', cell: (auction) => fine(auction.welfare) },
          { label: 'Efficiency', kind: 'number', cell: (auction) => percent(auction.efficiency) },
          { label: 'Expected revenue', kind: 'number', cell: (auction) => fine(auction.revenue) },
        ]}
      />
    </Page>
  );
}
