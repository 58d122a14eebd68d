import { lazy, Suspense, useState } from 'react';
import { Table } from '../ui/Table';
import { Swatch } from './Swatch';
import type { ChartProps } from './series';

// The chart library is most of a page's weight, so the figures do not wait for it.
const Plot = lazy(() => import('./Plot')) as typeof import('./Plot').default;

/** A chart with its legend, and the same figures as a table for those who cannot or would rather not read it. */
export function Chart<Row extends object>(props: ChartProps<Row>) {
  const { label, rows, x, y, series, height = 260 } = props;
  const [showsTable, setShowsTable] = useState(false);
  return (
    <figure className="chart" aria-label={label}>
      <ul className="legend">
        {series.map((one) => (
          <li key={one.label}>
            <Swatch of={one} /> {one.label}
          </li>
        ))}
      </ul>
      <div style={{ height }}>
        <Suspense fallback={<div aria-busy="true" />}>
          <Plot {...props} />
        </Suspense>
      </div>
      <details onToggle={(event) => setShowsTable(event.currentTarget.open)}>
        <summary>Show as a table</summary>
        {showsTable && (
          <Table
            grid
            label={label}
            rows={rows}
            columns={[
              { label: x.label, cell: (row) => x.format(String(x.value(row))) },
              ...series.map((one) => ({
                label: one.label,
                kind: 'number' as const,
                cell: (row: Row) => y.format(one.value(row)),
              })),
            ]}
          />
        )}
      </details>
    </figure>
  );
}
