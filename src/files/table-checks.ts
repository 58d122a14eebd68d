import { currencySignIn, type Currency } from './currency.js';
import type { Header, Table } from './find-table.js';
import { badRow } from './refusals.js';
import { hasContent, textOf, type Row } from './sheet.js';

const STATED_CURRENCY = /(?<!\p{L})(?:currency(?: code)?|amounts in|валюта)[:=\s]+(\S{1,4})(?!\w)/iu;

/** Refuses a title or header that puts the amounts in another currency or unit. */
export function checkUnits({ titleRows, headerRow }: Table, numberColumns: Header[], currency: Currency): void {
  for (const { number, cells } of titleRows) {
    const title = cells.map(textOf).join(' ').trim();
    const stated = STATED_CURRENCY.exec(title)?.[1];
    currency.check(stated && currencySignIn(stated), title, number);
  }
  if (!headerRow) return;
  for (const { text } of numberColumns) {
    const words = text.replace(/([a-z])([A-Z])/g, '$1 $2');
    currency.check(currencySignIn(words), text, headerRow.number);
    if (/(?<![a-z])(micros|cents|pence)(?![a-z])/i.test(words)) {
      throw badRow(headerRow.number, 'notWholeUnits', { column: text });
    }
  }
}

/** Refuses a row of text whose cells have slipped sideways, as an unquoted "1,25" makes them. */
export function checkWidth(
  { sheet, headers, headerRow }: Table,
  numberColumns: Header[],
  { number, cells }: Row,
): void {
  if (sheet.delimiter === undefined) return;
  const width = headerRow?.cells.length ?? headers.length;
  const isLong = cells.length > width;
  for (const column of sheet.delimiter === ',' ? numberColumns : []) {
    if (!isLong && !(headerRow && headers[column.index + 1]?.text === '')) continue;
    const pair = `${textOf(cells[column.index])},${textOf(cells[column.index + 1])}`;
    if (/^(\D{0,4}\d+,\d+(\.\d+)?|\D{0,4}\d{1,3}(\.\d{3})+,\d+)\D{0,4}$/.test(pair)) {
      throw badRow(number, 'splitNumber', { value: pair });
    }
  }
  const extra = isLong ? cells.slice(width).find(hasContent) : undefined;
  if (extra !== undefined) {
    throw badRow(number, 'extraCell', { value: textOf(extra), width, delimiter: sheet.delimiter });
  }
}
