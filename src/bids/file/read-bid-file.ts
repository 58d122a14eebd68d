import { Amounts } from './amounts.js';
import { chooseColumns } from './columns.js';
import { Currency } from './currency.js';
import { DecimalMarks } from './decimal-marks.js';
import { findTable, type Table } from './find-table.js';
import { openSheets } from './open-sheets.js';
import { badFile } from './refusals.js';
import { RowReader } from './row-reader.js';
import { checkGuessedAdvertisers, checkUnits } from './table-checks.js';
import type { BidFile, BidFileOptions } from './types.js';
import { Warnings } from './warnings.js';

export type * from './types.js';

async function readTable(table: Table, options: BidFileOptions, marks: DecimalMarks): Promise<BidFile> {
  const warnings = new Warnings();
  const currency = new Currency(options.currency);
  const columns = chooseColumns(table, options, warnings);
  checkUnits(table, columns, currency);
  const reader = new RowReader({ table, columns, options, currency, amounts: new Amounts(currency, marks), warnings });
  await table.sheet.scan((row) => {
    if (row.number >= table.firstRowNumber) reader.read(row);
    return marks.doubt && marks.mark ? 'stop' : undefined;
  }, table.headers.length);
  const file = reader.result();
  if (marks.doubt) {
    const warning = marks.settle(table.sheet.delimiter);
    return withWarning(warning, await readTable(table, options, marks));
  }
  if (columns.advertiserIsGuessed) checkGuessedAdvertisers(file);
  return file;
}

const withWarning = (warning: string | undefined, file: BidFile) =>
  warning ? { ...file, warnings: [warning, ...file.warnings] } : file;

/** Reads a CSV, TSV or xlsx file of bids, or refuses the whole of it. docs/bid-files.md lists the forms. */
export async function readBidFile(bytes: Uint8Array, options: BidFileOptions): Promise<BidFile> {
  const { sheets, warning } = await openSheets(bytes, options);
  const table = await findTable(sheets, options);
  const file = await readTable(table, options, new DecimalMarks(options.decimalMark));
  if (file.advertisers.length === 0) throw badFile(['The file has no bids.', ...file.warnings].join(' '));
  return withWarning(warning, file);
}
