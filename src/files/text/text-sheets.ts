import { badRow } from '../refusals.js';
import { hasContent, type Row, type Sheet } from '../sheet.js';
import type { Bytes } from '../source.js';
import { decodeChunks } from './encoding.js';
import { escaped, type ParsedRow, type RowSplitter, rowsWithStrayQuotes, strictRows } from './split-rows.js';

const DELIMITERS = [',', '\t', ';', '|', '~'];
/** Text is full of commas and semicolons, so whoever parts cells with those must quote. */
const NEED_QUOTES = [',', ';'];
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*[\r\n]/i;
/** Twice what a spreadsheet holds. Bytes alone would let in 32 million empty rows, and a minute's work. */
const MOST_ROWS = 2 ** 21;
const MOST_ROW_CHARACTERS = 256 * 1024;

/** An odd number of quotes opens a cell. */
const PADDING = /(?: +(?="(?:"")*[^"]))?/.source;
/** Its end may lie in the next piece of text. */
const QUOTED_CELL = /"[^"]*(?:""[^"]*)*"?/.source;

/** Takes each quoted cell whole, so that nothing within one is mistaken for the start of another. */
function withoutSpacesBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  return text.replace(new RegExp(`(?<=^|\\n|${escaped(delimiter)})${PADDING}(${QUOTED_CELL})`, 'g'), '$1');
}

/** Evens out what the parser does not: mixed line ends, the marks of joined files, and spaces before a quoted cell. */
const tidied = (text: string, delimiter: string) =>
  withoutSpacesBeforeQuotes(text.replace(/\r\n?/g, '\n').replaceAll('\ufeff', ''), delimiter);

async function* textRows(chunks: AsyncIterable<string>, delimiter: string, split: RowSplitter, rowsAbove: number) {
  let number = -rowsAbove;
  /** The rows before a broken one still come, as the reader may need no more than those. */
  function* numbered(parsed: ParsedRow[]): Generator<Row[]> {
    const rows: Row[] = [];
    for (const { cells, raw, hasBrokenQuote } of parsed) {
      if (++number < 1) continue;
      if (number > MOST_ROWS || hasBrokenQuote) yield rows;
      if (number > MOST_ROWS) throw badRow(number, 'tooManyRows', { most: MOST_ROWS });
      if (hasBrokenQuote) throw badRow(number, 'brokenQuote', { text: raw });
      if (raw !== '\n' && cells.some(hasContent)) rows.push({ number, cells, raw });
    }
    yield rows;
  }

  let unfinished = '';
  let endedInReturn = false;
  for await (const chunk of chunks) {
    const fresh = endedInReturn && chunk.startsWith('\n') ? chunk.slice(1) : chunk;
    endedInReturn = chunk.endsWith('\r');
    const { rows, rest } = split(tidied(unfinished + fresh, delimiter), false);
    yield* numbered(rows);
    if (rest.length > MOST_ROW_CHARACTERS) throw badRow(number + 1, 'rowTooLong', { most: MOST_ROW_CHARACTERS });
    unfinished = rest;
  }
  yield* numbered(split(unfinished, true).rows);
}

/** The text as split by each delimiter that it may have. The header shows which one is right. */
export function textSheets(bytes: Bytes, encoding: string, start: string): Sheet[] {
  const declared = SEPARATOR_LINE.exec(start)?.[1];
  // A spreadsheet does not show the sep= line, so it has no row number.
  const rowsAbove = declared ? 1 : 0;
  return (declared ? [declared] : DELIMITERS).map((delimiter) => ({
    delimiter,
    rows(width) {
      const isStrict = width === undefined || NEED_QUOTES.includes(delimiter);
      const split = isStrict ? strictRows(delimiter) : rowsWithStrayQuotes(delimiter, width);
      return textRows(decodeChunks(bytes, encoding), delimiter, split, rowsAbove);
    },
  }));
}
