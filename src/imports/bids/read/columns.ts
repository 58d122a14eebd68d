import { groupBy } from '../../../core/collections.js';
import { textAt } from '../../../files/field.js';
import { pickedBy } from '../../../files/find-table.js';
import { badOption, badRow, show, showAll } from '../../../files/refusals.js';
import { hasContent, type Row } from '../../../files/sheet.js';
import type { Role } from './dialect.js';
import type { Header, Table } from './headers.js';
import type { BidFileOptions } from './types.js';
import type { BidWarnings } from './warnings.js';

const COLUMN_OPTIONS = ['advertiserColumn', 'keywordColumn', 'bidColumn'] as const;
type ColumnOption = (typeof COLUMN_OPTIONS)[number];

export type Columns = ReturnType<typeof chooseColumns>;

function pickedColumns({ headers }: Table, options: BidFileOptions): Map<ColumnOption, Header> {
  const picked = new Map<ColumnOption, Header>();
  for (const option of COLUMN_OPTIONS) {
    const given = options[option];
    if (given === undefined) continue;
    const [header, second] = pickedBy(given, headers);
    if (!header) {
      throw badOption(option, `There is no column ${show(given)} among ${showAll(headers.map(({ text }) => text))}.`);
    }
    if (second) throw badOption(option, `Several columns are headed ${show(given)}. Give a position instead.`);
    if ([...picked.values()].includes(header)) throw badOption(option, `Another option names column ${show(given)}.`);
    picked.set(option, header);
  }
  return picked;
}

/** Decides which column holds what. A column that an option picks has no other role. */
export function chooseColumns(table: Table, options: BidFileOptions, warnings: BidWarnings) {
  const row = table.headerRow?.number ?? table.firstRowNumber;
  const picked = pickedColumns(table, options);
  const free = table.headers.filter((header) => ![...picked.values()].includes(header));

  const all = (role: Role) => free.filter((header) => header.role === role);

  function onlyOne(role: Role, found: Header[], option?: ColumnOption): Header | undefined {
    if (found.length < 2) return found[0];
    const places = found.slice(0, 5).map(({ text, index }) => `${show(text)} (column ${index + 1})`);
    const remedy = option ? `Choose one with ${option}.` : 'Keep only one.';
    throw badRow(row, `${places.join(' and ')} could each be the ${role} column. ${remedy}`);
  }

  const find = (role: Role, option?: ColumnOption) => onlyOne(role, all(role), option);

  const findFirst = (option: ColumnOption, ...roles: Role[]) =>
    roles.reduce((found, role) => found ?? find(role, option), picked.get(option));

  function required(option: ColumnOption, ...roles: Role[]): Header {
    const found = findFirst(option, ...roles);
    if (!found) throw badRow(row, `There is no ${roles[0]} column. Give its header or position with ${option}.`);
    return found;
  }

  function unheadedAdvertiser(): Header {
    const lastHeaded = table.headers.findLastIndex(({ text }) => text !== '');
    const [only, second] = free.filter(
      ({ text, index }) =>
        text === '' && index < lastHeaded && table.sample.some(({ cells }) => hasContent(cells[index])),
    );
    if (!only || second) {
      throw badRow(
        row,
        'There is no advertiser column. Name it with advertiserColumn, or give advertiserId if one advertiser owns every bid.',
      );
    }
    warnings.note(
      `Column ${only.index + 1} has no header and was read as the advertiser. Confirm that with advertiserColumn.`,
    );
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
    warnings.note(
      `${show(text)} was ignored as a campaign's budget. Set campaigns to import it, or head it "Advertiser budget".`,
    );
  }
  if (all('qualityScore').length > 0) {
    warnings.note('The quality score column was ignored. Only a column headed "Quality", from 0 to 1, is imported.');
  }
  const unread = free.filter(({ role, text }) => !role && /budget|allowance/i.test(text)).map(({ text }) => text);
  if (unread.length > 0) warnings.note(`These columns were not read as a budget or an allowance: ${showAll(unread)}.`);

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
      ({ role }) => role,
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
