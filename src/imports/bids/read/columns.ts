import { groupBy } from '../../../core/collections.js';
import { textAt } from '../../../files/field.js';
import { pickedColumns } from '../../../files/find-table.js';
import { badRow } from '../../../files/refusals.js';
import { hasContent, type Row } from '../../../files/sheet.js';
import { fileWarning, type Warnings } from '../../../files/warnings.js';
import type { Role } from './dialect.js';
import type { Header, Table } from './headers.js';
import type { BidFileOptions } from './types.js';
import { unknownStatusColumns } from './unknown-statuses.js';

const COLUMN_OPTIONS = ['advertiserColumn', 'keywordColumn', 'bidColumn'] as const;
type ColumnOption = (typeof COLUMN_OPTIONS)[number];

export type Columns = ReturnType<typeof chooseColumns>;

/** Decides which column holds what. A column that an option picks has no other role. */
export function chooseColumns(table: Table, options: BidFileOptions, warnings: Warnings) {
  const row = table.headerRow?.number ?? table.firstRowNumber;
  const picked = pickedColumns(table.headers, COLUMN_OPTIONS, options);
  const free = table.headers.filter((header) => ![...picked.values()].includes(header));

  const all = (role: Role) => free.filter((header) => header.role === role);

  function onlyOne(role: Role, found: Header[], option?: ColumnOption): Header | undefined {
    const [first, second] = found;
    if (!first || !second) return first;
    const values = {
      role,
      first: first.text,
      firstPosition: first.index + 1,
      second: second.text,
      secondPosition: second.index + 1,
    };
    throw option ? badRow(row, 'rivalColumnsToChoose', { ...values, option }) : badRow(row, 'rivalColumns', values);
  }

  const find = (role: Role, option?: ColumnOption) => onlyOne(role, all(role), option);

  const findFirst = (option: ColumnOption, ...roles: Role[]) =>
    roles.reduce((found, role) => found ?? find(role, option), picked.get(option));

  function required(option: ColumnOption, ...roles: Role[]): Header {
    const found = findFirst(option, ...roles);
    if (!found) throw badRow(row, 'columnTaken', { role: roles[0]!, option });
    return found;
  }

  function unheadedAdvertiser(): Header {
    const lastHeaded = table.headers.findLastIndex(({ text }) => text !== '');
    const [only, second] = free.filter(
      ({ text, index }) =>
        text === '' && index < lastHeaded && table.sample.some(({ cells }) => hasContent(cells[index])),
    );
    if (!only || second) {
      throw badRow(row, 'noAdvertiserColumn');
    }
    warnings.note(fileWarning('guessedAdvertiserColumn', { position: only.index + 1 }));
    return only;
  }

  const isSingle = options.singleAdvertiser !== undefined;
  const named = findFirst(
    'advertiserColumn',
    'advertiser',
    ...(isSingle ? [] : (['advertiserId', 'account'] as const)),
  );
  const advertiser = named ?? (isSingle ? undefined : unheadedAdvertiser());

  const hasCampaigns = all('campaign').length + all('campaignId').length > 0;
  const budgetsAreCampaigns = hasCampaigns && (options.campaigns || named?.role !== 'advertiser');
  const isCampaigns = ({ text }: Header) => budgetsAreCampaigns && !/advertiser/i.test(text);
  const campaignBudgets = [...all('campaignBudget'), ...all('budget').filter(isCampaigns)];
  const budget = onlyOne(
    'budget',
    all('budget').filter((header) => !isCampaigns(header)),
  );
  for (const { text } of options.campaigns ? [] : campaignBudgets) {
    warnings.note(fileWarning('ignoredCampaignBudget', { column: text }));
  }
  if (all('qualityScore').length > 0) {
    warnings.note(fileWarning('ignoredQualityScore'));
  }
  const unread = free.filter(({ role, text }) => !role && /budget|allowance/i.test(text)).map(({ text }) => text);
  if (unread.length > 0) warnings.note(fileWarning('unreadBudgets', { columns: unread }));

  const guessedStatuses = unknownStatusColumns(
    free.filter((header) => header !== advertiser),
    table,
    warnings,
  );

  const keyword = required('keywordColumn', 'keyword', 'query', 'negatives');
  const bid = findFirst('bidColumn', 'bid');
  const defaultBids = all('defaultBid');
  const quality = find('quality');
  const allowance = find('allowance');
  const readBudgets = options.campaigns ? campaignBudgets : [];
  const hasBudget = budget !== undefined || readBudgets.length > 0;
  return {
    advertiser,
    advertiserIsGuessed: advertiser !== named,
    /** Another system's name for the single advertiser. It need not be ours, but it must not vary. */
    account: advertiser ? undefined : free.find(({ role }) => role === 'account' || role === 'advertiserId'),
    keyword,
    product: find('product'),
    bid,
    defaultBids,
    rowType: find('rowType'),
    hasParents: hasCampaigns || all('adGroup').length + all('adGroupId').length + all('rowType').length > 0,
    quality,
    currency: find('currency'),
    allowance,
    allowancePeriod: allowance && (find('allowancePeriod') ?? find('period')),
    budget,
    campaignBudgets: readBudgets,
    budgetPeriod: hasBudget ? (find('budgetPeriod') ?? find('period')) : undefined,
    numbers: [bid, ...defaultBids, quality, allowance, budget, ...readBudgets].filter((header) => header !== undefined),
    /** For the roles that several columns may share, all of which are read. */
    byRole: groupBy(
      free.filter((header) => header !== keyword),
      // A guess may stop a keyword, but never starts one that is paused here.
      (header) => (guessedStatuses.includes(header) ? 'servingStatus' : header.role),
    ),
  };
}

const NONE: readonly Header[] = [];

export const columnsFor = ({ byRole }: Columns, role: Role) => byRole.get(role) ?? NONE;

export const hasColumn = ({ byRole }: Columns, ...roles: Role[]) => roles.some((role) => byRole.has(role));

/** The text of the first of a role's columns that the row fills. */
export function textFor(row: Row, columns: Columns, role: Role): string | undefined {
  for (const { index } of columnsFor(columns, role)) {
    const text = textAt(row, index);
    if (text !== undefined) return text;
  }
  return undefined;
}
