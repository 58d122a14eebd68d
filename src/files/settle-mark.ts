import { splitNumber } from './amounts.js';
import type { Currency } from './currency.js';
import { type DecimalMarks, MarkNeeded } from './decimal-marks.js';
import { unguarded } from './field.js';
import type { Header, Table } from './find-table.js';
import { type Row, scanSheet, textOf } from './sheet.js';

interface Numbers {
  table: Table;
  columns: readonly Header[];
  currency: Currency;
  marks: DecimalMarks;
  isOwnExport?: boolean;
}

/** Shows the marks a row's numerals. Returns whether any of them can be read in both ways. */
export function observeRow(marks: DecimalMarks, { number, cells }: Row, columns: readonly Header[]): boolean {
  const texts = columns.map(({ index }) => cells[index]).filter((cell) => typeof cell === 'string');
  return texts.map((text) => marks.observe(splitNumber(unguarded(textOf(text))).numeral, number)).includes(true);
}

/** Looks through the whole file for its decimal mark. Returns a warning if that had to be inferred. */
async function settleMark({ table, columns, currency, marks, isOwnExport = false }: Numbers) {
  await scanSheet(table.sheet, (row) => {
    if (row.number >= table.firstRowNumber) observeRow(marks, row, columns);
    return marks.isKnown ? 'stop' : undefined;
  });
  return marks.settle({ delimiter: table.sheet.delimiter, thousandsMark: currency.evidentThousandsMark, isOwnExport });
}

/** Reads a table. If that meets a number such as 1,250 before the mark is known, it settles the mark and starts again. */
export async function withDecimalMark<Result>(numbers: Numbers, read: () => Promise<Result>) {
  try {
    return { result: await read(), warning: undefined };
  } catch (error) {
    if (!(error instanceof MarkNeeded)) throw error;
    const warning = await settleMark(numbers);
    return { result: await read(), warning };
  }
}
