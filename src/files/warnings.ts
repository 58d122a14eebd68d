import { getOrCreate } from '../core/collections.js';
import type { CodedMessage } from '../core/errors.js';
import { fillIn, type ValuesFor } from './messages/template.js';
import { FILE_WARNINGS, ROW_WARNINGS } from './messages/warnings.js';

const ROWS_LISTED = 5;

export type FileWarningCode = keyof typeof FILE_WARNINGS;
export type RowWarningCode = keyof typeof ROW_WARNINGS;

export const fileWarning = <Code extends FileWarningCode>(
  code: Code,
  ...[values]: ValuesFor<(typeof FILE_WARNINGS)[Code]>
) => fillIn(code, FILE_WARNINGS[code], values);

/** Gathers warnings by kind, so that their number does not grow with the file. */
export class Warnings {
  private readonly notes = new Map<string, CodedMessage>();
  private readonly tallies = new Map<RowWarningCode, { count: number; rows: number[]; lastRow?: number }>();

  note(warning: CodedMessage | undefined): void {
    if (warning) this.notes.set(warning.text, warning);
  }

  count(code: RowWarningCode, row: number): void {
    const tally = getOrCreate(this.tallies, code, () => ({ count: 0, rows: [] }));
    tally.lastRow = row;
    if (++tally.count <= ROWS_LISTED) tally.rows.push(row);
  }

  /** For what several cells of one row may each come to. */
  countOnce(code: RowWarningCode, row: number): void {
    if (this.tallies.get(code)?.lastRow !== row) this.count(code, row);
  }

  list(): CodedMessage[] {
    const counted = [...this.tallies].map(([code, { count, rows }]) => {
      const where = `${count === 1 ? 'row' : 'rows'} ${rows.join(', ')}${count > rows.length ? ', …' : ''}`;
      return { code, values: { count, rows }, text: `${ROW_WARNINGS[code]}: ${count} (${where}).` };
    });
    return [...this.notes.values(), ...counted];
  }
}
