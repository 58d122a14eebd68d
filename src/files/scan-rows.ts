import type { CandorError, RefusedRow } from '../core/errors.js';
import type { Table } from './find-table.js';
import { MOST_BAD_ROWS, refusalOfRows, rowRefusedBy } from './refusals.js';
import { type Row, scanSheet } from './sheet.js';

/** Wraps a refusal that ends the reading, since every later row would only repeat it. */
export class FinalRefusal extends Error {
  constructor(readonly refusal: CandorError) {
    super(refusal.message);
  }
}

/** Reads the rows below the header. It goes on past those that are refused, so that one refusal can list them all. */
export async function scanRows({ sheet, firstRowNumber }: Table, read: (row: Row) => void): Promise<void> {
  const badRows = new Map<number, RefusedRow>();
  function keepFirstFault(error: unknown): void {
    const refused = rowRefusedBy(error);
    if (!badRows.has(refused.row)) badRows.set(refused.row, refused);
  }
  try {
    await scanSheet(sheet, (row) => {
      try {
        if (row.number >= firstRowNumber) read(row);
      } catch (error) {
        keepFirstFault(error);
      }
      return badRows.size >= MOST_BAD_ROWS ? 'stop' : undefined;
    });
  } catch (error) {
    keepFirstFault(error instanceof FinalRefusal ? error.refusal : error);
  }
  if (badRows.size > 0) throw refusalOfRows([...badRows.values()].sort((a, b) => a.row - b.row));
}
