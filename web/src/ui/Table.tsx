import type { ReactNode } from 'react';
import { Empty } from './Notice';

export interface Column<Row> {
  label: string;
  cell: (row: Row) => ReactNode;
  kind?: 'number' | 'prose' | 'buttons';
}

interface Props<Row> {
  label: string;
  rows: readonly Row[];
  /** The first names the row. One that is false is left out. */
  columns: (Column<NoInfer<Row>> | false)[];
  empty?: string;
  /** On a phone each row folds into a block, unless the table must stay a grid. */
  grid?: boolean;
}

const keyOf = (row: object, index: number) => ('id' in row ? String(row.id) : index);

export function Table<Row extends object>({ label, rows, empty = 'Nothing to show.', grid, ...props }: Props<Row>) {
  if (rows.length === 0) return <Empty>{empty}</Empty>;
  const columns = props.columns.filter((column) => column !== false);
  return (
    <div className={grid ? 'table' : 'table folding'} role="group" aria-label={label} tabIndex={0}>
      <table aria-label={label}>
        <thead>
          <tr>
            {columns.map(({ label, kind }, index) => (
              <th key={index} scope="col" className={kind}>
                <span className={kind === 'buttons' ? 'visually-hidden' : undefined}>{label}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, rowIndex) => (
            <tr key={keyOf(row, rowIndex)}>
              {columns.map(({ label, cell, kind }, index) =>
                index === 0 ? (
                  <th key={index} scope="row">
                    {cell(row)}
                  </th>
                ) : (
                  <td key={index} className={kind} data-label={label}>
                    {cell(row)}
                  </td>
                ),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
