import { type RefusalCode, refusalOfRows, type RefusalValues, refusedRow } from './refusals.js';
import { isBlank, textOf, type NumberCell, type Row } from './sheet.js';
import { isUnset } from './vocabulary.js';

const SPREADSHEET_ERROR =
  /^#(NAME\?|N\/A|REF!|VALUE!|DIV\/0!|NUM!|NULL!|ERROR!|SPILL!|WERT!|NOM\?|¿NOMBRE\?|NV|#{2,})$/;

/** A cell that has a value, in a column that is read. */
export interface Field {
  /** What messages call it. */
  label: string;
  text: string;
  row: number;
  number?: NumberCell;
}

export const badField = <Code extends RefusalCode>(
  { label, text, row }: Field,
  code: Code,
  ...[values]: RefusalValues<Code, 'label' | 'value'>
) => refusalOfRows([refusedRow(row, code, { label, value: text, ...values })]);

/** Undoes the two ways of keeping a spreadsheet from interpreting text. The apostrophe of "'90s" stays. */
export function unguarded(text: string): string {
  if (text.startsWith("'")) return text.replace(/^'\s*(?=[-+=@["])/, '');
  return /^=".*"$/.test(text) ? text.slice(2, -1).trim() : text;
}

export function fieldAt(row: Row, column: number | undefined, label: string): Field | undefined {
  const cell = column === undefined ? undefined : row.cells[column];
  if (!cell) return undefined;
  const text = unguarded(textOf(cell));
  if (isBlank(text)) return undefined;
  const field: Field = { label, text, row: row.number };
  if (typeof cell === 'object') {
    if (cell.kind === 'unusable') throw badField(field, cell.problem);
    field.number = cell;
  } else if (SPREADSHEET_ERROR.test(text)) {
    throw badField(field, 'errorText');
  }
  return field;
}

/** In our own exports, only the apostrophe before a would-be formula is not part of the text. */
export const exportedText = (cell: string) => cell.replace(/^'(?='*(\s*[-=+@＝＋－＠]|[\t\r\n]))/, '');

export function exportedFieldAt(row: Row, column: number | undefined, label: string): Field | undefined {
  const cell = column === undefined ? undefined : row.cells[column];
  if (typeof cell !== 'string') return fieldAt(row, column, label);
  const text = exportedText(cell.trimStart()).trim();
  return text === '' ? undefined : { label, text, row: row.number };
}

/** The text of a cell, or undefined if it is blank. Nothing is refused. */
export function textAt({ cells }: Row, column: number | undefined): string | undefined {
  const text = column === undefined ? '' : unguarded(textOf(cells[column]));
  return isBlank(text) ? undefined : text;
}

/** "None" and "n/a" are words in a name, but mean nothing in a column of numbers or labels. */
export function valueFieldAt(row: Row, column: number | undefined, label: string): Field | undefined {
  const field = fieldAt(row, column, label);
  return field && !isUnset(field.text) ? field : undefined;
}
