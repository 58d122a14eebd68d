import type { CandorError } from '../../../core/errors.js';
import type { Amounts } from '../../../files/amounts.js';
import type { Currency } from '../../../files/currency.js';
import type { Warnings } from '../../../files/warnings.js';
import type { Columns } from './columns.js';
import type { Dialect } from './dialect.js';
import type { Table } from './headers.js';
import type { BidFileOptions } from './types.js';

/** What all the rows of one reading of a table share. */
export interface Reading {
  table: Table;
  dialect: Dialect;
  columns: Columns;
  options: BidFileOptions;
  currency: Currency;
  amounts: Amounts;
  warnings: Warnings;
  /** For a table without a bid column: the refusal, should a keyword need one. */
  noBidColumn?: CandorError;
}
