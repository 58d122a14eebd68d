import { finished } from 'node:stream/promises';
import { CsvError, parse } from 'csv-parse';
import { badRow } from '../refusals.js';
import { hasContent, type RowVisitor, type Sheet } from '../sheet.js';
import { decodeChunks } from './encoding.js';

const DELIMITERS = [',', '\t', ';', '|'];
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*[\r\n]/i;
const MOST_COLUMNS = 16_384;
const MOST_ROW_BYTES = 256 * 1024;

const BROKEN_QUOTE = 'A quote opens a cell and does not close at its end. Double any quote that is part of the text.';
const ROW_TOO_LONG = `The row is longer than ${MOST_ROW_BYTES} bytes. Look for a quote that is never closed.`;

/** A quote that was left open runs on to the next quote in the file, and takes the rows between with it. */
const swallowsRows = (cells: string[], raw: string) =>
  cells.some((cell) => cell.startsWith('"') && /[\r\n]/.test(cell) && !raw.includes('"""'));

async function scanText(chunks: Iterable<string>, delimiter: string, rowsAbove: number, visit: RowVisitor, width = 1) {
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    raw: true,
    trim: true,
    relax_quotes: true,
    relax_column_count: true,
    skip_empty_lines: true,
    // Delimiters do not count towards the size of a record unless they are taken as text past some column.
    ignore_last_delimiters: MOST_COLUMNS,
    max_record_size: MOST_ROW_BYTES,
    on_record: (entry, { records, empty_lines }) => {
      const { record: cells, raw } = entry as unknown as { record: string[]; raw: string };
      const number = records + empty_lines - 1 - rowsAbove;
      if (stopped || number < 1 || !cells.some(hasContent)) return null;
      if (swallowsRows(cells, raw)) throw badRow(number, BROKEN_QUOTE);
      stopped = visit({ number, cells, raw }) === 'stop';
      return null;
    },
  });
  let stopped = false;
  const outcome = finished(parser.resume()).catch((error: Error) => error);
  // The parser builds a costly Error for every row that is not as wide as the first, which may be a title.
  parser.write(`""${delimiter.repeat(width - 1)}\n`);
  for (const chunk of chunks) {
    if (stopped || parser.errored) break;
    await new Promise((written) => parser.write(chunk, written));
  }
  parser.end();
  const error = await outcome;
  if (!error || stopped) return;
  if (!(error instanceof CsvError)) throw error;
  const row = parser.info.records + parser.info.empty_lines - rowsAbove;
  throw badRow(row, error.code === 'CSV_MAX_RECORD_SIZE' ? ROW_TOO_LONG : BROKEN_QUOTE);
}

/** The text as split by each delimiter that it may have. The header shows which one is right. */
export function textSheets(bytes: Buffer, encoding: string): Sheet[] {
  const [start = ''] = decodeChunks(bytes, encoding);
  const declared = SEPARATOR_LINE.exec(start)?.[1];
  // A spreadsheet does not show the sep= line, so it has no row number.
  const rowsAbove = declared ? 1 : 0;
  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    delimiter,
    scan: (visit, width) => scanText(decodeChunks(bytes, encoding), delimiter, rowsAbove, visit, width),
  }));
}
