import { Chart } from '../../charts/Chart';
import { useFilters } from '../../filters/useFilters';
import { useFormat } from '../../format/useFormat';
import type { WhatIfQuery } from '../../generated/graphql';
import { describeSample } from '../../parts/describeSample';
import { AdvertiserChanges } from '../../parts/what-if/AdvertiserChanges';
import { AS_IT_RAN, ScenarioTable } from '../../parts/what-if/ScenarioTable';
import { SelectField } from '../../ui/fields';
import { Card } from '../../ui/Page';

export function Comparison({ whatIf }: WhatIfQuery) {
  const { money, moneyTick } = useFormat();
  const { get, bind } = useFilters();
  const { original, scenarios, sample } = whatIf;
  const inFocus = scenarios.find(({ name }) => name === get('under')) ?? scenarios[0];
  return (
    <>
      <Card title="Side by side" lead={describeSample(sample)}>
        <Chart
          label="Welfare and revenue by mechanism"
          sideways
          height={50 + 40 * (scenarios.length + 1)}
          rows={[{ ...original, name: AS_IT_RAN }, ...scenarios]}
          x={{ label: 'Mechanism', value: ({ name }) => name, format: String }}
          y={{ format: money, tick: moneyTick }}
          series={[
            { label: 'Welfare', value: ({ welfare }) => welfare.mean, mark: 'bar', colour: 'main' },
            { label: 'Revenue', value: ({ revenue }) => revenue.mean, mark: 'bar', colour: 'second' },
          ]}
        />
        <ScenarioTable {...whatIf} />
      </Card>
      <Card
        title="Who gains and who loses"
        lead="The largest changes against what really happened."
        actions={
          <SelectField
            {...bind('under')}
            label="Under"
            value={inFocus?.name}
            options={Object.fromEntries(scenarios.map(({ name }) => [name, name]))}
          />
        }
      >
        <AdvertiserChanges scenario={inFocus} />
      </Card>
    </>
  );
}
