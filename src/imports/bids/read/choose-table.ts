import { CandorError, type CodedMessage } from '../../../core/errors.js';
import { textAt } from '../../../files/field.js';
import { findColumn, findTables, type RequiredColumn } from '../../../files/find-table.js';
import { badFile } from '../../../files/refusals.js';
import { scanSheet, type Sheet } from '../../../files/sheet.js';
import { fileWarning } from '../../../files/warnings.js';
import type { Role } from './dialect.js';
import { readHeaders, type Table } from './headers.js';
import type { BidFileOptions } from './types.js';

export interface ChosenTable {
  table: Table;
  warning?: CodedMessage;
  /** For a table without a bid column: the refusal, should it turn out to hold a keyword that needs one. */
  noBidColumn?: CandorError;
}

/** A file that only lists negative keywords, or only stops keywords, needs no bids. */
const IN_PLACE_OF_BIDS: RequiredColumn<Role> = {
  roles: ['matchType', 'rowType', 'isNegative', 'action', 'status', 'campaign', 'adGroup'],
  option: 'bidColumn',
};

async function hasRowsIn({ sheet, headers, firstRowNumber }: Table, column: RequiredColumn<Role>): Promise<boolean> {
  const index = findColumn(column, headers)?.index;
  let isFound = false;
  await scanSheet(sheet, (row) => {
    isFound = row.number >= firstRowNumber && textAt(row, index) !== undefined;
    return isFound ? 'stop' : undefined;
  });
  return isFound;
}

const isReport = ({ headers }: Table) => headers.some(({ role }) => role === 'shoppersQuery');
const namesOf = (tables: Table[]) => ({ sheets: tables.map(({ sheet }) => sheet.name ?? '') });

/** A bulk workbook has a sheet for each product, most of them empty, and reports that repeat its keywords. */
async function onlyOneOf(tables: Table[], keyword: RequiredColumn<Role>): Promise<ChosenTable> {
  if (tables.length === 1) return { table: tables[0]! };
  const filled: Table[] = [];
  for (const table of tables) if (await hasRowsIn(table, keyword)) filled.push(table);
  const reports = filled.every(isReport) ? [] : filled.filter(isReport);
  const candidates = filled.filter((table) => !reports.includes(table));
  if (candidates.length > 1) throw badFile('severalBidSheets', namesOf(candidates));
  const warning = reports.length > 0 ? fileWarning('searchTermSheets', namesOf(reports)) : undefined;
  return { table: candidates[0] ?? tables[0]!, warning };
}

/** Finds the sheet or delimiter, and the row, that give a keyword column and a bid column. */
export async function chooseTable(sheets: Sheet[], options: BidFileOptions): Promise<ChosenTable> {
  const keyword: RequiredColumn<Role> = {
    roles: ['keyword', 'query', 'negatives'],
    option: 'keywordColumn',
    given: options.keywordColumn,
  };
  const bid: RequiredColumn<Role> = {
    roles: ['bid', 'defaultBid'],
    option: 'bidColumn',
    given: options.bidColumn,
    holdsNumbers: true,
  };
  const tablesWith = (second: RequiredColumn<Role>) =>
    findTables(sheets, { readHeaders, required: [keyword, second] }).catch((error: unknown) => {
      if (error instanceof CandorError) return error;
      throw error;
    });

  const withBids = await tablesWith(bid);
  if (Array.isArray(withBids)) return onlyOneOf(withBids, keyword);
  const withoutBids = bid.given === undefined && (await tablesWith(IN_PLACE_OF_BIDS));
  if (!Array.isArray(withoutBids)) throw withBids;
  return { ...(await onlyOneOf(withoutBids, keyword)), noBidColumn: withBids };
}
