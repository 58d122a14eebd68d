import type { Amounts } from './amounts.js';
import type { Columns } from './columns.js';
import type { Currency } from './currency.js';
import type { Table } from './find-table.js';
import type { BidFileOptions } from './types.js';
import type { Warnings } from './warnings.js';

/** What all the rows of one pass over a table share. */
export interface Reading {
  table: Table;
  columns: Columns;
  options: BidFileOptions;
  currency: Currency;
  amounts: Amounts;
  warnings: Warnings;
}
