import { useApi } from '../../api/hooks';
import { Chart } from '../../charts/Chart';
import { RangeFilter } from '../../filters/RangeFilter';
import { useFilters, useRange } from '../../filters/useFilters';
import { count, decimal, percent, plural } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { LandscapeQuery, OutlookFragment as Point } from '../../generated/graphql';
import { nameOf, targetOf } from '../../parts/bid-target';
import { UPDATE_BIDS } from '../../parts/bids/operations';
import { describeSample } from '../../parts/describeSample';
import { ArchivedDays } from '../../parts/kept-days';
import { useAdvertiserId } from '../../parts/useAdvertiserId';
import { useSession } from '../../session/session';
import { Async } from '../../ui/Async';
import { Confirm } from '../../ui/Confirm';
import { Figure, Figures } from '../../ui/Figures';
import { Badge, Empty } from '../../ui/Notice';
import { Card, Page } from '../../ui/Page';
import { Table } from '../../ui/Table';

graphql(`
  fragment Outlook on LandscapePoint {
    bid
    impressions
    impressionShare
    meanPosition
    expectedClicks
    cost
  }
`);

const LANDSCAPE = graphql(`
  query Landscape($advertiserId: ID!, $keyword: String, $productId: String, $campaignId: ID, $from: Date, $to: Date) {
    bidLandscape(
      advertiserId: $advertiserId
      keyword: $keyword
      productId: $productId
      campaignId: $campaignId
      from: $from
      to: $to
    ) {
      sample {
        ...SampleSize
      }
      actual {
        ...Outlook
      }
      current {
        ...Outlook
      }
      bids {
        id
        ...BidTarget
      }
      points {
        ...Outlook
      }
    }
  }
`);

type Landscape = LandscapeQuery['bidLandscape'];

function Apply({ amount, bids }: { amount: string; bids: Landscape['bids'] }) {
  const { price } = useFormat();
  return (
    <Confirm
      verb="Apply"
      subject={price(amount)}
      operation={UPDATE_BIDS}
      variables={{ input: { ids: bids.map(({ id }) => id), amount } }}
    >
      From the next auction on, the bid on {bids.map(nameOf).join(', ')} is {price(amount)} per click.
    </Confirm>
  );
}

function Curves({ sample, actual, current, points, bids }: Landscape) {
  const { money, price, moneyTick } = useFormat();
  const { mayBid } = useSession();
  if (!actual) return <Empty>This bid matched no auction on these days.</Empty>;
  const headline = current ?? actual;
  const curve = [...points.filter(({ bid }) => bid !== headline.bid), headline].sort(
    (a, b) => Number(a.bid) - Number(b.bid),
  );
  const againstBid = {
    rows: curve,
    x: { label: 'Bid', value: (point: Point) => Number(point.bid), format: price },
    markers: [{ x: Number(headline.bid), label: 'Current bid' }],
  };
  return (
    <>
      <Figures>
        <Figure label="Current bid" value={price(headline.bid)} />
        <Figure
          label="Impressions"
          value={count(headline.impressions)}
          note={`${percent(headline.impressionShare)} of the auctions`}
        />
        <Figure label="Expected clicks" value={decimal(headline.expectedClicks)} />
        <Figure label="Cost" value={money(headline.cost)} />
      </Figures>
      <p className="hint">
        {describeSample(sample)}{' '}
        {current &&
          `These are estimates for the current bid. The bids really made then won ${plural(actual.impressions, 'impression')}, for ${money(actual.cost)}.`}
      </p>
      {points.length === 0 ? (
        <Empty>The curve needs at least 20 auctions, so that it gives no rival’s bid away. Choose more days.</Empty>
      ) : (
        <>
          <div className="columns">
            <Card title="Clicks at each bid">
              <Chart
                {...againstBid}
                label="Expected clicks against the bid"
                y={{ format: decimal, tick: String }}
                series={[
                  { label: 'Expected clicks', value: (point) => point.expectedClicks, mark: 'area', colour: 'main' },
                ]}
              />
            </Card>
            <Card title="Cost at each bid">
              <Chart
                {...againstBid}
                label="Cost against the bid"
                y={{ format: money, tick: moneyTick }}
                series={[{ label: 'Cost', value: (point) => point.cost, mark: 'area', colour: 'second' }]}
              />
            </Card>
          </div>
          <Card
            title="Bid by bid"
            lead="Bid what a click is worth to you: more clicks help only while each brings more than it costs."
          >
            <Table
              grid
              label="Bid landscape"
              rows={curve}
              columns={[
                { label: 'Bid', cell: (point) => price(point.bid) },
                { label: 'Impressions', kind: 'number', cell: (point) => count(point.impressions) },
                { label: 'Share of auctions', kind: 'number', cell: (point) => percent(point.impressionShare) },
                { label: 'Position', kind: 'number', cell: (point) => decimal(point.meanPosition) },
                { label: 'Expected clicks', kind: 'number', cell: (point) => decimal(point.expectedClicks) },
                { label: 'Cost', kind: 'number', cell: (point) => money(point.cost) },
                mayBid &&
                  bids.length > 0 && {
                    label: 'Actions',
                    kind: 'buttons',
                    cell: (point) =>
                      point === current ? <Badge tone="good">Current</Badge> : <Apply amount={point.bid} bids={bids} />,
                  },
              ]}
            />
          </Card>
        </>
      )}
    </>
  );
}

export default function LandscapePage() {
  const { get } = useFilters();
  const [keyword, productId] = [get('keyword'), get('productId') || undefined];
  const query = useApi(LANDSCAPE, {
    advertiserId: useAdvertiserId(),
    keyword: keyword || undefined,
    productId,
    campaignId: get('campaignId') || undefined,
    ...useRange(),
  });
  return (
    <Page
      title={`Bid landscape: ${targetOf(keyword ? { keyword } : (query.data?.bidLandscape.bids[0] ?? { keyword, productId }))}`}
      lead="What other bids would have brought in the same auctions, against the same rivals."
      back={keyword ? { to: '..', label: 'Keywords' } : { to: '../../products', label: 'Product bids' }}
    >
      <div className="filters">
        <RangeFilter />
      </div>
      <ArchivedDays />
      <Async query={query}>{(data) => <Curves {...data.bidLandscape} />}</Async>
    </Page>
  );
}
