import Papa from 'papaparse';

export interface ParsedRow {
  cells: string[];
  raw: string;
  hasBrokenQuote?: boolean;
}

/** Returns the whole rows of a text, and the rest, which more text may continue. At the end there is no rest. */
export type RowSplitter = (text: string, isEnd: boolean) => { rows: ParsedRow[]; rest: string };

/** A delimiter as it can stand in a regular expression. */
export const escaped = (delimiter: string) => `\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** By the rules of CSV, in which a quote at the start of a cell always opens it. */
export const strictRows =
  (delimiter: string): RowSplitter =>
  (text, isEnd) => {
    const rows: ParsedRow[] = [];
    let start = 0;
    Papa.parse<string[]>(isEnd ? text.trimEnd() : text, {
      delimiter,
      newline: '\n',
      step({ data, errors, meta }) {
        rows.push({ cells: data, raw: text.slice(start, meta.cursor), hasBrokenQuote: errors.length > 0 });
        start = meta.cursor;
      },
    });
    const rest = isEnd ? '' : (rows.pop()?.raw ?? '');
    return { rows, rest };
  };

/** No quoted cell is longer, so a quote that stays open for this long is part of the text. */
const LONGEST_QUOTED_CELL = 128 * 1024;

/**
 * For the files that shops write with tabs: some quote their cells, and others write quotes as they come. A quote is
 * part of the text if it does not close at the end of a cell, or if the lines that it would join are whole rows.
 */
export function rowsWithStrayQuotes(delimiter: string, width: number): RowSplitter {
  const quotedCell = new RegExp(`"([^"]*(?:""[^"]*)*)(?:(") *(?=${escaped(delimiter)}|\\n)|$)`, 'y');
  const plainCell = new RegExp(`[^${escaped(delimiter)}\\n]*`, 'y');
  const isWholeRow = (line: string) => line.split(delimiter).length === width;

  /** The text ends in a line break. Undefined if the row may go on after it. */
  function rowAt(text: string, start: number, isEnd: boolean): ParsedRow | undefined {
    const lineAround = (at: number) => text.slice(text.lastIndexOf('\n', at) + 1, text.indexOf('\n', at));
    const cells: string[] = [];
    let hasBrokenQuote = false;
    let line = text.slice(start, text.indexOf('\n', start));
    if (!line.includes('"')) return { cells: line.split(delimiter), raw: `${line}\n` };
    let isLineWhole = isWholeRow(line);
    for (let at = start; ; at++) {
      quotedCell.lastIndex = plainCell.lastIndex = at;
      const [spelled = '', content = '', closingQuote] = quotedCell.exec(text) ?? [];
      if (spelled && !closingQuote && !isEnd && spelled.length < LONGEST_QUOTED_CELL) return undefined;
      const end = at + spelled.length;
      const lastLine = closingQuote && content.includes('\n') ? lineAround(end - 1) : undefined;
      const joinsRows = isLineWhole && content.includes(delimiter) && (lastLine === undefined || isWholeRow(lastLine));
      if (closingQuote && !joinsRows) {
        cells.push(content.replaceAll('""', '"'));
        at = end;
        if (lastLine !== undefined) [line, isLineWhole] = [lastLine, false];
      } else {
        const cell = plainCell.exec(text)![0];
        // In a short line, a quote that stays open is more likely that of a cell which goes on in the next.
        hasBrokenQuote ||= cell.startsWith('"') && !isLineWhole && line.split('"').length % 2 === 0;
        cells.push(cell);
        at += cell.length;
      }
      if (text[at] === '\n') return { cells, raw: text.slice(start, at + 1), hasBrokenQuote };
    }
  }

  return (text, isEnd) => {
    const lines = isEnd ? `${text}\n` : text.slice(0, text.lastIndexOf('\n') + 1);
    const rows: ParsedRow[] = [];
    let start = 0;
    for (let row; start < lines.length && (row = rowAt(lines, start, isEnd)); start += row.raw.length) rows.push(row);
    return { rows, rest: text.slice(start) };
  };
}
