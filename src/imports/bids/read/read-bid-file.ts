import { CandorError, type CodedMessage } from '../../../core/errors.js';
import { checkLimit } from '../../../core/limits.js';
import { Amounts } from '../../../files/amounts.js';
import { Currency } from '../../../files/currency.js';
import { DecimalMarks } from '../../../files/decimal-marks.js';
import { openSheets } from '../../../files/open-sheets.js';
import { badFile, FILE_PATH } from '../../../files/refusals.js';
import { scanRows } from '../../../files/scan-rows.js';
import { withDecimalMark } from '../../../files/settle-mark.js';
import { inMemory } from '../../../files/source.js';
import { checkUnits } from '../../../files/table-checks.js';
import { Warnings } from '../../../files/warnings.js';
import { chooseTable, type ChosenTable } from './choose-table.js';
import { chooseColumns } from './columns.js';
import { dialectOf } from './headers.js';
import { Hierarchy } from './hierarchy.js';
import type { Reading } from './reading.js';
import { RowReader } from './row-reader.js';
import { checkGuessedAdvertisers, checkTitles } from './table-checks.js';
import type { BidFile, BidFileOptions } from './types.js';

export type * from './types.js';

function newReading({ table, noBidColumn }: ChosenTable, given: BidFileOptions, marks: DecimalMarks): Reading {
  const dialect = dialectOf(table.headers.map(({ text }) => text));
  // Flattened, Candor's own export would make a second bid beside each one that is in a campaign.
  const options = { ...given, campaigns: given.campaigns ?? dialect.isOwnExport };
  const warnings = new Warnings();
  const currency = new Currency(options.currency);
  const columns = chooseColumns(table, options, warnings);
  return { table, dialect, columns, options, currency, amounts: new Amounts(currency, marks), warnings, noBidColumn };
}

const isEmpty = ({ advertisers, removed, pausedWithoutBid, negatives, campaigns }: BidFile) =>
  [advertisers, removed, pausedWithoutBid, negatives, campaigns].every((list) => list.length === 0);

/** The warnings say why, as they count the rows that were skipped. */
function noBids(warnings: CodedMessage[]): CandorError {
  const { code, reason, details } = badFile('noBids');
  return new CandorError(code, [reason, ...warnings.map(({ text }) => text)].join(' '), { ...details, warnings });
}

async function readTable(reading: Reading): Promise<BidFile> {
  const { table, columns, currency, noBidColumn } = reading;
  checkUnits(table, columns.numbers, currency);
  checkTitles(reading);
  const reader = new RowReader(reading, await Hierarchy.read(reading));
  await scanRows(table, (row) => reader.read(row));
  const file = reader.result();
  if (isEmpty(file)) throw noBidColumn ?? noBids(file.warnings);
  if (columns.advertiserIsGuessed) checkGuessedAdvertisers(file);
  return file;
}

const withWarning = (warning: CodedMessage | undefined, file: BidFile) =>
  warning ? { ...file, warnings: [warning, ...file.warnings] } : file;

/** Reads a CSV, TSV or xlsx file of bids, or refuses the whole of it. docs/bid-files.md lists the forms. */
export async function readBidFile(bytes: Uint8Array, options: BidFileOptions): Promise<BidFile> {
  checkLimit('importBytes', bytes.length, FILE_PATH);
  const { sheets, warning } = await openSheets(inMemory(bytes), options);
  const chosen = await chooseTable(sheets, options);
  const marks = new DecimalMarks(options.decimalMark);
  const { table, columns, currency, dialect } = newReading(chosen, options, marks);
  const numbers = { table, columns: columns.numbers, currency, marks, isOwnExport: dialect.isOwnExport };
  const read = await withDecimalMark(numbers, () => readTable(newReading(chosen, options, marks)));
  return withWarning(warning, withWarning(chosen.warning, withWarning(read.warning, read.result)));
}
