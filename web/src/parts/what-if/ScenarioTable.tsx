import type { ReactNode } from 'react';
import { change, count, NONE, percent } from '../../format/numbers';
import { useFormat } from '../../format/useFormat';
import type { ScenarioSumsFragment as Scenario, WhatIfQuery } from '../../generated/graphql';
import { Bullets } from '../../ui/Notice';
import { Table } from '../../ui/Table';

export const AS_IT_RAN = 'As it ran';

interface Measure {
  label: string;
  of: (scenario: Scenario) => ReactNode;
}

/** What happened and what would have, a column each. */
export function ScenarioTable({ original, scenarios, heldFixed }: WhatIfQuery['whatIf']) {
  const { money } = useFormat();

  const sum = (label: string, name: 'welfare' | 'revenue' | 'utility'): Measure => ({
    label,
    of(scenario) {
      const { mean, low, high } = scenario[name];
      const before = Number(original[name].mean);
      return (
        <>
          {money(mean)}
          {scenario !== original && before > 0 && <span className="hint">{change(Number(mean) / before - 1)}</span>}
          {low !== high && (
            <span className="hint">
              {money(low)} to {money(high)}
            </span>
          )}
        </>
      );
    },
  });
  const measures: Measure[] = [
    sum('Welfare', 'welfare'),
    sum('Revenue', 'revenue'),
    sum('Advertisers’ utility', 'utility'),
    { label: 'Efficiency', of: (scenario) => percent(scenario.efficiency) },
    { label: 'Slots filled', of: (scenario) => percent(scenario.fillRate) },
    { label: 'Advertisers better off', of: (scenario) => (scenario === original ? NONE : count(scenario.gainerCount)) },
    { label: 'Advertisers worse off', of: (scenario) => (scenario === original ? NONE : count(scenario.loserCount)) },
  ];
  const seeds = Math.max(...scenarios.map((scenario) => scenario.seeds));

  return (
    <>
      <Table
        grid
        label="Scenarios"
        rows={measures}
        columns={[
          { label: 'Measure', cell: ({ label }) => label },
          { label: AS_IT_RAN, kind: 'number', cell: ({ of }) => of(original) },
          ...scenarios.map((scenario) => ({
            label: scenario.name,
            kind: 'number' as const,
            cell: ({ of }: Measure) => of(scenario),
          })),
        ]}
      />
      {seeds > 1 && <p className="hint">A range is the 95% confidence interval of the mean over {seeds} draws.</p>}
      <details>
        <summary>What is held fixed</summary>
        <Bullets items={heldFixed} />
      </details>
    </>
  );
}
