import { Link } from 'react-router';
import { useApi } from '../../api/hooks';
import { RangeFilter } from '../../filters/RangeFilter';
import { TypedFilter } from '../../filters/TypedFilter';
import { SlotSetFilter } from '../../filters/pickers';
import { useFilters, useRange } from '../../filters/useFilters';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import { SearchedBackTo } from '../../parts/SearchedBackTo';
import { ArchivedDays } from '../../parts/kept-days';
import { Outcome } from '../../parts/reasons';
import { searchName } from '../../parts/search-name';
import { useAdvertiserId } from '../../parts/useAdvertiserId';
import { Page } from '../../ui/Page';
import { PagedTable } from '../../ui/PagedTable';
import { usePage } from '../../ui/Pager';
import { SelectField } from '../../ui/fields';

const RESULTS = graphql(`
  query Results($filter: AuctionFilter, $first: Int, $after: String) {
    auctions(filter: $filter, first: $first, after: $after) {
      nodes {
        id
        ranAt
        query
        queryWithheld
        categoryIds
        slotSet {
          name
        }
        bidders(first: 1) {
          nodes {
            amount
            reason
            winner {
              slot
              pricePerClick
            }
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

export default function ResultsPage() {
  const { fine, price, moment } = useFormat();
  const advertiserId = useAdvertiserId();
  const { optional, bind } = useFilters();
  const filter = {
    ...useRange(),
    queryContains: optional('query'),
    slotSetId: optional('slotSetId'),
    winnerId: optional('outcome') && advertiserId,
  };
  const query = useApi(RESULTS, { filter, ...usePage() });
  return (
    <Page title="Auctions" lead="Every auction that one of your bids matched. Open one to see why you won or lost it.">
      <div className="filters">
        <RangeFilter />
        <TypedFilter name="query" label="Query contains" />
        <SlotSetFilter />
        <SelectField label="Outcome" blank="Won or lost" options={{ won: 'Won' }} {...bind('outcome')} />
      </div>
      <ArchivedDays />
      <SearchedBackTo moment={query.data?.auctions.searchedBackTo} />
      <PagedTable
        label="Auctions"
        query={query}
        list={({ auctions }) => ({
          ...auctions,
          nodes: auctions.nodes.map((auction) => ({ ...auction, own: auction.bidders?.nodes[0] })),
        })}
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
          { label: 'Outcome', cell: ({ own }) => own && <Outcome reason={own.reason} slot={own.winner?.slot} /> },
          { label: 'Slot set', cell: (auction) => auction.slotSet.name },
          { label: 'Your bid', kind: 'number', cell: ({ own }) => price(own?.amount) },
          { label: 'Price per click', kind: 'number', cell: ({ own }) => fine(own?.winner?.pricePerClick) },
        ]}
      />
    </Page>
  );
}
