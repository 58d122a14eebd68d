import type { z } from 'zod';
import { isKnowable, SEARCHES_TO_BE_COMMON } from '../auctions/query-privacy.js';
import { bidIdsIn } from '../bids/bids.js';
import * as input from '../core/input.js';
import type { PageArgs } from '../core/paging.js';
import { allOf, sql, type Sql, type Tx } from '../db/prisma.js';
import { type Caller, readHistory } from '../tenants/caller.js';
import { TERM_MEASURES } from './measures.js';
import { TERM_DAYS, UNSOLD_DAYS } from './query-rollups.js';
import { spendFilter, type SpendScope } from './spend-report.js';
import { type Group, highestFirst, inDays, querySums, type Selection, type Source } from './sums.js';

export const termFiguresOf = (group: Group) => ({ ...TERM_MEASURES.figuresOf(group), query: group.key });

export type SearchTerm = ReturnType<typeof termFiguresOf>;

export const termFilter = spendFilter.safeExtend({ search: input.optional(input.words) });

export type TermScope = SpendScope & { search?: string };

export function termSource(tenantId: string, scope: TermScope): Source {
  const { advertiserId, campaignId, search } = scope;
  const where = allOf([
    inDays(scope),
    advertiserId !== undefined && sql`advertiser_id = ${advertiserId}::uuid`,
    campaignId !== undefined && sql`bid_id IN (${bidIdsIn(tenantId, campaignId)})`,
    search !== undefined && sql`query LIKE ${input.anywhere(search)}`,
  ]);
  return { rollup: TERM_DAYS, tenantId, where };
}

/**
 * A condition on a query's sums. An advertiser gets only the queries that she may know of, and the rest of her spend
 * is simply not listed. She wins once in an auction, so enough wins show that a query is common without a look-up.
 */
export const isShownTo = ({ tenant, advertiserId }: Caller) =>
  advertiserId === null
    ? sql`true`
    : sql`(clicks > 0 OR impressions >= ${SEARCHES_TO_BE_COMMON}
        OR ${isKnowable(tenant.id, advertiserId, sql`key COLLATE "default"`)})`;

const BY_QUERY = { key: 'query' };

async function queryTerms(tx: Tx, caller: Caller, source: Source, selection: Selection) {
  const having = allOf([selection.having, isShownTo(caller)]);
  return (await querySums(tx, source, BY_QUERY, { ...selection, having })).map(termFiguresOf);
}

export const querySearchTerms = (tx: Tx, caller: Caller, scope: TermScope, selection: Selection) =>
  queryTerms(tx, caller, termSource(caller.tenant.id, scope), selection);

const narrowed = (source: Source, condition: Sql): Source => ({ ...source, where: allOf([source.where, condition]) });

/**
 * Most queries are searched once and cost nothing, and they never stop coming. So a page is first looked for among
 * those that cost something, which have an index of their own.
 */
async function queryPageBySpend(tx: Tx, caller: Caller, source: Source, selection: Selection) {
  const paidFor = narrowed(source, sql`spend_micros <> 0`);
  const grouping = { ...BY_QUERY, measures: ['spend_micros'] };
  const leaders = await querySums<'spend_micros'>(tx, paidFor, grouping, selection);
  if (leaders.length === selection.take && leaders.at(-1)!.sums.spend_micros > 0n) {
    const isLeader = sql`query = ANY(${leaders.map(({ key }) => key)}::text[])`;
    const page = await queryTerms(tx, caller, narrowed(source, isLeader), selection);
    if (page.length === leaders.length) return page;
  }
  return queryTerms(tx, caller, source, selection);
}

const bySpend = highestFirst('search terms', 'spend_micros', ({ spend }: SearchTerm) => spend);

export const searchTerms = (caller: Caller, filter: SpendScope, args: PageArgs) =>
  bySpend(args, (selection) =>
    readHistory(caller, (tx) => queryPageBySpend(tx, caller, termSource(caller.tenant.id, filter), selection)),
  );

export interface UnsoldQuery {
  key: string;
  query: string;
  searches: number;
}

const days = input.withDayRange({});
const bySearches = highestFirst('unsold queries', 'searches', ({ searches }: UnsoldQuery) => BigInt(searches));

/** The queries that no bid matched, most searched first. */
export function unsoldQueries(caller: Caller, args: z.input<typeof days> & PageArgs) {
  const source = { rollup: UNSOLD_DAYS, tenantId: caller.tenant.id, where: inDays(input.parse(days, args)) };
  return bySearches(args, async (selection) => {
    const groups = await readHistory(caller, (tx) => querySums<'searches'>(tx, source, BY_QUERY, selection));
    return groups.map(({ key, sums }) => ({ key, query: key, searches: Number(sums.searches) }));
  });
}
