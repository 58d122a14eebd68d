/** Columns past these are not read. */
export const MOST_COLUMNS = 1000;

/** A workbook's number. Its text has a decimal point, whatever the locale of the person who typed it. */
export interface NumberCell {
  kind: 'number';
  text: string;
  /** The currency that its format shows. */
  currencySign?: string;
  isPercentage?: boolean;
}

/** A cell that is refused if its column is read, and harmless otherwise. */
export interface UnusableCell {
  kind: 'unusable';
  text: string;
  problem: 'errorCell' | 'storedAsDate' | 'formulaWithoutResult';
  /** Of a date, as "2026-03-08". */
  day?: string;
}

export type Cell = string | NumberCell | UnusableCell;

export interface Row {
  /** From 1, as a spreadsheet shows it. */
  number: number;
  cells: (Cell | undefined)[];
  hidden?: boolean;
  /** The row as a text file spells it, quotes and all. */
  raw?: string;
}

/** Rows that can be read any number of times, and are never all in memory. */
export interface Sheet {
  /** Of a workbook's sheet. */
  name?: string;
  /** Of a text file. */
  delimiter?: string;
  /**
   * The rows that are not empty, some at a time. Given the width of the header, a text that needs no quotes may have
   * stray ones.
   */
  rows(width?: number): AsyncIterable<Row[]>;
}

export async function scanSheet(sheet: Sheet, visit: (row: Row) => 'stop' | void): Promise<void> {
  for await (const rows of sheet.rows()) for (const row of rows) if (visit(row) === 'stop') return;
}

// Zero-width spaces and direction marks come along unseen with text copied from web pages.
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g;

export const textOf = (cell: Cell | undefined) =>
  (typeof cell === 'object' ? cell.text : (cell ?? '')).replace(INVISIBLE, '').trim();

export const hasContent = (cell: Cell | undefined) => typeof cell === 'object' || textOf(cell) !== '';

/** Reports write dashes where they have no value. */
export const isBlank = (text: string) => text === '' || /^'? ?[-–—]{1,3}$/.test(text);
