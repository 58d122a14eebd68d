import { textAt } from '../../../files/field.js';
import { textOf, type Row } from '../../../files/sheet.js';
import { columnsFor, textFor, type Columns } from './columns.js';
import type { Role, RowKind } from './dialect.js';
import type { Header } from './headers.js';
import { nameAt } from './names.js';
import type { Reading } from './reading.js';
import { flagOf } from './row-labels.js';
import { hasTotalLabel } from './totals.js';
import { isNegative, kindNamed } from './vocabulary.js';

/** A `bare` row has no keyword and belongs to no campaign: an advertiser's terms, or a footer. */
export type Kind = RowKind | 'header' | 'total' | 'bare';

const fills = (row: Row, columns: Columns, ...roles: Role[]) => roles.some((role) => textFor(row, columns, role));

/** R writes NA in every empty cell. It is taken for that where it stands for the keyword and for something else. */
export function withoutNAs(row: Row, { columns, dialect }: Reading): Row {
  if (dialect.isOwnExport || row.cells[columns.keyword.index] !== 'NA') return row;
  const isFromR = row.cells.filter((cell) => cell === 'NA').length > 1;
  return isFromR ? { ...row, cells: row.cells.map((cell) => (cell === 'NA' ? '' : cell)) } : row;
}

function repeatsHeader({ cells }: Row, { table, columns }: Reading): boolean {
  const repeats = ({ index, text }: Header) => textOf(cells[index]).toLowerCase() === text.toLowerCase();
  return table.headerRow !== undefined && repeats(columns.keyword) && table.headers.every(repeats);
}

/** The kind that the row's type column gives. */
export function statedKindOf(row: Row, { columns, dialect }: Reading): RowKind | undefined {
  const type = textAt(row, columns.rowType?.index);
  if (type === undefined) return undefined;
  return kindNamed(type) ?? (dialect.hasTypedRows ? 'other' : undefined);
}

function kindWithKeyword(row: Row, columns: Columns, stated: RowKind | undefined): RowKind {
  const labels = [columns.rowType, ...columnsFor(columns, 'matchType')].map(
    (header) => textAt(row, header?.index) ?? '',
  );
  const negativeLabels = labels.filter(isNegative);
  if (stated === 'accountNegative' || stated === 'listNegative') return stated;
  if (negativeLabels.some((label) => /campaign/i.test(label))) return 'campaignNegative';
  const isFlagged = columnsFor(columns, 'isNegative').some((header) => flagOf(row, header));
  if (negativeLabels.length === 0 && !isFlagged && columns.keyword.role !== 'negatives') return 'keyword';
  return fills(row, columns, 'list') ? 'listNegative' : 'negative';
}

function isTotal(row: Row, columns: Columns): boolean {
  // A row with a status is no subtotal, even if its campaign is called "Brand total".
  const hasStatus = fills(row, columns, 'status', 'adGroupStatus', 'campaignStatus', 'action', 'isPaused');
  const names = hasStatus
    ? [columns.advertiser, ...columnsFor(columns, 'campaign'), ...columnsFor(columns, 'adGroup')]
    : [];
  return hasTotalLabel(row, [
    columns.allowancePeriod,
    columns.budgetPeriod,
    ...columnsFor(columns, 'budgetPeriod'),
    ...names,
  ]);
}

/** Without a type column, a row is about the narrowest thing that it names. */
function kindWithoutKeyword(row: Row, columns: Columns): Kind {
  if (isTotal(row, columns)) return 'total';
  const inCampaign = fills(row, columns, 'campaign', 'campaignId');
  const inAdGroup = fills(row, columns, 'adGroup', 'adGroupId');
  if (!inCampaign && !inAdGroup) return 'bare';
  if (fills(row, columns, 'list')) return 'listLink';
  // An ad, say, gives its own status beside that of its ad group.
  const hasTwoStatuses =
    fills(row, columns, 'status') && fills(row, columns, inAdGroup ? 'adGroupStatus' : 'campaignStatus');
  if (hasTwoStatuses || fills(row, columns, 'detail', 'matchType')) return 'other';
  return inAdGroup ? 'adGroup' : 'campaign';
}

export function kindOf(row: Row, reading: Reading): Kind {
  const { columns, dialect } = reading;
  if (repeatsHeader(row, reading)) return 'header';
  const stated = statedKindOf(row, reading);
  if (stated === 'other' || stated === 'listLink') return stated;
  const isParent = stated === 'campaign' || stated === 'adGroup';
  if (isParent && dialect.hasTypedRows) return stated;
  if (dialect.notKeywords?.test(textOf(row.cells[columns.keyword.index]))) return 'other';
  if (nameAt(row, columns.keyword, 'keyword', reading)) return kindWithKeyword(row, columns, stated);
  if (nameAt(row, columns.product, 'product', reading)) return 'keyword';
  if (stated) return isParent ? stated : 'other';
  return kindWithoutKeyword(row, columns);
}
