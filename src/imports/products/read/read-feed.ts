import { checkLimit } from '../../../core/limits.js';
import { Currency } from '../../../files/currency.js';
import { DecimalMarks } from '../../../files/decimal-marks.js';
import { openSheets, openText } from '../../../files/open-sheets.js';
import { badFile, FILE_PATH } from '../../../files/refusals.js';
import { observeRow } from '../../../files/settle-mark.js';
import { inMemory, onDisk, type Source } from '../../../files/source.js';
import { checkUnits } from '../../../files/table-checks.js';
import { unpack } from '../../../files/unpack.js';
import { fileWarning, Warnings } from '../../../files/warnings.js';
import { Batch } from './batch.js';
import { has } from './cells.js';
import type { Entry, OpenFeed } from './columns.js';
import { FieldReader } from './field-reader.js';
import { HandleLayout } from './handle-layout.js';
import { rowForProduct } from './layout.js';
import { parentLayout } from './parent-layout.js';
import { openTableFeed } from './table-feed.js';
import type { FeedBatch, FeedOptions } from './types.js';
import { openXmlFeed } from './xml-feed.js';

export type * from './types.js';

const BATCH_SIZE = 1000;

async function openFeed(source: Source, options: FeedOptions, warnings: Warnings): Promise<OpenFeed> {
  checkLimit('feedBytes', source.size, FILE_PATH);
  const unpacked = await unpack(source, options.sheet);
  const xml = await openXmlFeed(unpacked ?? source, options);
  if (xml) return xml;
  const { sheets, warning } = await (unpacked ? openText(unpacked, options.encoding) : openSheets(source, options));
  warnings.note(warning);
  return openTableFeed(sheets, options);
}

/** Looks through the feed for its decimal mark. Returns a warning if that had to be inferred. */
async function settleMark(feed: OpenFeed, marks: DecimalMarks, currency: Currency) {
  for await (const entries of marks.isKnown ? [] : feed.entries()) {
    for (const { row, columns } of entries) observeRow(marks, row, columns.numbers);
    if (marks.isKnown) break;
  }
  return marks.settle({ delimiter: feed.table?.sheet.delimiter, thousandsMark: currency.evidentThousandsMark });
}

const hasPrice = (entry: Entry) => has(entry, 'price');
const hasStock = (entry: Entry) => has(entry, 'availability') || has(entry, 'quantity');

/**
 * Reads a feed, given as its bytes or as the path of its file, in batches of about a thousand rows. A bad row does not
 * stop it. A fault of the whole file does, and may show only at its end, as when it is cut off: store nothing for good
 * before the last batch has come. docs/feed-formats.md lists the forms.
 */
export async function* readFeed(file: Uint8Array | string, options: FeedOptions): AsyncGenerator<FeedBatch> {
  const warnings = new Warnings();
  const feed = await openFeed(typeof file === 'string' ? await onDisk(file) : inMemory(file), options, warnings);
  const { table, columns } = feed;
  const currency = new Currency(options.currency);
  const marks = new DecimalMarks(options.decimalMark);
  if (table && columns) checkUnits(table, columns.numbers, currency);
  for (const warning of columns?.warnings ?? []) warnings.note(warning);

  const context = { currency, marks, timeZone: options.timeZone ?? 'UTC', table };
  const fields = new FieldReader({ ...context, warnings });
  const batch = new Batch(warnings);
  let layout = rowForProduct(fields, batch);
  if (columns?.byRole.handle) layout = new HandleLayout(fields, batch);
  if (columns?.byRole.parent) {
    layout = await parentLayout(feed, fields, new FieldReader({ ...context, warnings: new Warnings() }), batch);
  }

  let [anyPrice, anyStock] = [false, false];
  for await (const entries of feed.entries(warnings)) {
    for (const entry of entries) {
      const isInDoubt = !marks.isKnown && observeRow(marks, entry.row, entry.columns.numbers);
      if (isInDoubt) warnings.note(await settleMark(feed, marks, currency));
      anyPrice ||= hasPrice(entry);
      anyStock ||= hasStock(entry);
      layout.read(entry);
      if (batch.size >= BATCH_SIZE) yield batch.take();
    }
  }
  layout.end?.();
  if (batch.count === 0) throw badFile('noProducts');
  if (!anyPrice) warnings.note(fileWarning('noPriceColumn'));
  if (!anyStock) warnings.note(fileWarning('noStockColumn'));
  yield { ...batch.take(), warnings: warnings.list() };
}
