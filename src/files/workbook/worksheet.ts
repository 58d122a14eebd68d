import { DAY_MS } from '../../core/calendar.js';
import { hasContent, MOST_COLUMNS, type Cell, type Row } from '../sheet.js';
import { type Attributes, MOST_CHARACTERS_IN_A_VALUE } from '../xml.js';
import type { NumberFormat } from './number-formats.js';
import { damagedWorkbook, visitPart } from './part.js';
import { CellText, type SharedStrings } from './strings.js';

export interface Lookups {
  strings: SharedStrings;
  formats: NumberFormat[];
  /** The day from which the workbook counts its dates. */
  epoch: string;
}

function dayOf(text: string, epoch: string): string | undefined {
  if (/^\d{4}-\d\d-\d\d/.test(text)) return text.slice(0, 10);
  if (!/^\d{1,6}(\.\d+)?$/.test(text)) return undefined;
  return new Date(Date.parse(epoch) + Number(text) * DAY_MS).toISOString().slice(0, 10);
}

/** The index from 0 of the column in a reference such as "AB12". */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function cellOf(text: string, { t: type = 'n', s: style }: Attributes, isFormula: boolean, lookups: Lookups): Cell {
  if (text === '')
    return isFormula && type !== 'str' ? { kind: 'unusable', text: '=…', problem: 'formulaWithoutResult' } : '';
  if (type === 's') return lookups.strings.at(Number(text));
  if (type === 'b') return text === '1' ? 'TRUE' : 'FALSE';
  if (type === 'e') return { kind: 'unusable', text, problem: 'errorCell' };
  if (type !== 'n' && type !== 'd') return text;
  const { isDate, isPercentage, currencySign, digits = 0 } = lookups.formats[Number(style ?? 0)] ?? {};
  if (isDate || type === 'd')
    return { kind: 'unusable', text, problem: 'storedAsDate', day: dayOf(text, lookups.epoch) };
  if (!Number.isFinite(Number(text))) throw damagedWorkbook();
  // Excel stores 1.1 as 1.1000000000000001. The shortest spelling of the same float is what was typed.
  const number = /^\d+$/.test(text) ? text.padStart(digits, '0') : text.length > 15 ? String(Number(text)) : text;
  return { kind: 'number', text: number, isPercentage, currencySign };
}

export function worksheetRows(xml: AsyncIterable<string>, lookups: Lookups): AsyncGenerator<Row[]> {
  const content = new CellText();
  let row: Row = { number: 0, cells: [] };
  let rowCharacters = 0;
  let attributesOfCell: Attributes = {};
  let column = -1;
  let isFormula = false;
  const rows: Row[] = [];
  return visitPart(xml, rows, {
    open(name, attributes) {
      content.open(name);
      if (name === 'row') {
        const { r: number, hidden } = attributes;
        row = { number: Number(number) || row.number + 1, cells: [], hidden: hidden === '1' || hidden === 'true' };
        column = -1;
        rowCharacters = 0;
      } else if (name === 'c') {
        attributesOfCell = attributes;
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        isFormula = false;
        if (column < 0) throw damagedWorkbook();
      } else if (name === 'f') isFormula = true;
    },
    text: (text) => content.text(text),
    close(name) {
      content.close(name);
      if (name === 'c') {
        const text = content.take();
        if ((rowCharacters += text.length) > MOST_CHARACTERS_IN_A_VALUE) throw damagedWorkbook();
        const cell = cellOf(text, attributesOfCell, isFormula, lookups);
        if (cell !== '' && column < MOST_COLUMNS) row.cells[column] = cell;
      } else if (name === 'row' && row.cells.some(hasContent)) rows.push(row);
    },
  });
}
