import { Chart } from '../../charts/Chart';
import { MECHANISMS } from '../../format/labels';
import type { Numeric } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { Mechanism, SimulatedFragment } from '../../generated/graphql';
import { TruthBadge } from '../../parts/Guarantee';
import { isZero } from '../../parts/limits';
import { OutcomeFigures } from '../../parts/OutcomeFigures';
import { Outcome } from '../../parts/reasons';
import { Notice } from '../../ui/Notice';
import { Card } from '../../ui/Page';
import { Table } from '../../ui/Table';
import type { Bidder } from './market';

graphql(`
  fragment Simulated on Simulation {
    welfare
    optimalWelfare
    efficiency
    revenue
    branch
    bidders {
      name
      reason
    }
    winners {
      slot
      name
      pricePerClick
      utility
    }
    incentiveAudit(first: 500) {
      misreports {
        name
        gain
        bestBid
      }
    }
    utilityCurve(bidder: $bidder) {
      bid
      utility
    }
  }
`);

interface Props {
  mechanism: Mechanism;
  simulation: SimulatedFragment;
  bidder: Bidder;
  /** Shared by both cards, so that their curves can be compared. */
  topUtility: number;
}

export function SimulationCard({ mechanism, simulation, bidder, topUtility }: Props) {
  const { fine, price, moneyTick } = useFormat();
  const { branch, winners, utilityCurve } = simulation;
  const misreport = simulation.incentiveAudit.misreports.find(({ name }) => name === bidder.name);
  const utility = (value?: Numeric | null) => (value == null ? '−∞' : fine(value));
  return (
    <Card
      title={MECHANISMS[mechanism]}
      lead={branch && `Ran as ${MECHANISMS[branch]}`}
      actions={<TruthBadge mechanism={mechanism} />}
    >
      <Chart
        label={`Utility of ${bidder.name} under ${MECHANISMS[mechanism]}`}
        rows={utilityCurve}
        x={{ label: 'Bid', value: (point) => Number(point.bid), format: price }}
        y={{ format: utility, tick: moneyTick, domain: [0, topUtility] }}
        series={[{ label: `Utility of ${bidder.name}`, value: (point) => point.utility, mark: 'area', colour: 'main' }]}
        markers={[{ x: Number(bidder.bid), label: 'True value' }]}
      />
      {utilityCurve.some((point) => point.utility == null) && (
        <p className="hint">The curve stops where she would pay more than the clicks are worth.</p>
      )}
      {misreport &&
        (isZero(misreport.gain) ? (
          <Notice tone="good">No misreport serves {bidder.name} better than the truth.</Notice>
        ) : (
          <Notice tone="warn">
            {bidder.name} gains {price(misreport.gain)} by a misreport, with a bid of {price(misreport.bestBid)}.
          </Notice>
        ))}
      <OutcomeFigures of={simulation} />
      <Table
        label={`Outcome under ${MECHANISMS[mechanism]}`}
        rows={simulation.bidders.map((line) => ({ ...line, won: winners.find(({ name }) => name === line.name) }))}
        columns={[
          { label: 'Bidder', cell: ({ name }) => name },
          { label: 'Outcome', cell: ({ reason, won }) => <Outcome reason={reason} slot={won?.slot} /> },
          { label: 'Price per click', kind: 'number', cell: ({ won }) => fine(won?.pricePerClick) },
          { label: 'Utility', kind: 'number', cell: ({ won }) => fine(won?.utility ?? 0) },
        ]}
      />
    </Card>
  );
}
