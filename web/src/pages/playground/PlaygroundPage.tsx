import { useSearchParams } from 'react-router';
import { useApi } from '../../api/hooks';
import { useFilters } from '../../filters/useFilters';
import { graphql } from '../../generated';
import { Loading } from '../../ui/Async';
import { SelectField } from '../../ui/fields';
import { Page } from '../../ui/Page';
import { marketAsUrl, marketInUrl, simulationOf, type Market } from './market';
import { MarketForm } from './MarketForm';
import { SimulationCard } from './SimulationCard';

const SIMULATE = graphql(`
  query Simulate($left: SimulateAuctionInput!, $right: SimulateAuctionInput!, $bidder: String!) {
    left: simulateAuction(input: $left) {
      ...Simulated
    }
    right: simulateAuction(input: $right) {
      ...Simulated
    }
  }
`);

const SIDES = ['left', 'right'] as const;

/** An end for the axis above the highest value, whose four steps are round. */
function roundTop(highest: number) {
  if (highest === 0) return 1;
  const magnitude = 10 ** Math.floor(Math.log10(highest / 4));
  return 4 * magnitude * Math.floor(highest / 4 / magnitude + 1);
}

export default function PlaygroundPage() {
  const [params, setParams] = useSearchParams();
  const { get, bind } = useFilters();
  const market = marketInUrl(params);
  const bidder = market.bidders.find(({ name }) => name === get('plot')) ?? market.bidders[0]!;
  const query = useApi(SIMULATE, {
    left: simulationOf(market, market.left),
    right: simulationOf(market, market.right),
    bidder: bidder.name,
  });
  const { data, error, isPending, isPlaceholderData } = query;
  const utilities = SIDES.flatMap((side) => data?.[side].utilityCurve.map((point) => Number(point.utility)) ?? []);

  function run(next: Market) {
    if (error) void query.refetch();
    setParams([...marketAsUrl(next), ['plot', bidder.name]], { replace: true });
  }

  return (
    <Page
      title="Playground"
      lead="Make up a market and run it under two mechanisms. Nothing is stored, and the address holds all of it."
    >
      <MarketForm market={market} error={error} onRun={run} />
      {isPending && <Loading />}
      {data && (
        <div className="stack outcomes" aria-busy={isPlaceholderData}>
          <div className="filters">
            <SelectField
              {...bind('plot')}
              label="Plot the utility of"
              value={bidder.name}
              options={Object.fromEntries(market.bidders.map(({ name }) => [name, name]))}
            />
          </div>
          <div className="columns">
            {SIDES.map((side) => (
              <SimulationCard
                key={side}
                mechanism={market[side]}
                simulation={data[side]}
                bidder={bidder}
                topUtility={roundTop(Math.max(0, ...utilities))}
              />
            ))}
          </div>
        </div>
      )}
    </Page>
  );
}
