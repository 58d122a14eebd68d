import { findTables, pickedColumns, type RequiredColumn } from '../../../files/find-table.js';
import { badFile } from '../../../files/refusals.js';
import { type Row, type Sheet, textOf } from '../../../files/sheet.js';
import { isTotalLabel } from '../../../files/vocabulary.js';
import type { Warnings } from '../../../files/warnings.js';
import { chooseColumns, dialectOf, type OpenFeed, readHeader } from './columns.js';
import type { Role } from './dialect.js';
import { COLUMN_OPTIONS, type FeedOptions } from './types.js';

function readHeaders(texts: string[]) {
  const dialect = dialectOf(texts);
  return texts.map((text, index) => readHeader(text, index, dialect));
}

/** "Total" may be an id too, but a product's row has other words. */
const isTotal = ({ cells }: Row) =>
  isTotalLabel(textOf(cells[0])) && !cells.slice(1).some((cell) => /^\p{L}[^\d]*$/u.test(textOf(cell)));

/** Finds the sheet or delimiter, and the row, that give an id column. */
export async function openTableFeed(sheets: Sheet[], options: FeedOptions): Promise<OpenFeed> {
  const id: RequiredColumn<Role> = { roles: ['id', 'sku', 'handle'], option: 'idColumn', given: options.idColumn };
  const tables = await findTables(sheets, { readHeaders, required: [id] });
  if (tables.length > 1) throw badFile('severalProductSheets', { sheets: tables.map(({ sheet }) => sheet.name ?? '') });
  const table = tables[0]!;
  const { sheet, headers, firstRowNumber } = table;
  const dialect = dialectOf(headers.map(({ text }) => text));
  const columns = chooseColumns(headers, dialect, pickedColumns(headers, COLUMN_OPTIONS, options));

  // Exports that were joined into one file each bring their header.
  const isHeader = ({ cells }: Row) => headers.every(({ index, text }) => textOf(cells[index]) === text);
  async function* entries(warnings?: Warnings) {
    for await (const rows of sheet.rows(headers.length)) {
      const below = rows.filter((row) => row.number >= firstRowNumber && !isHeader(row));
      for (const row of below.filter(isTotal)) warnings?.count('total', row.number);
      yield below.filter((row) => !isTotal(row)).map((row) => ({ row, columns }));
    }
  }
  return { entries, table, columns };
}
