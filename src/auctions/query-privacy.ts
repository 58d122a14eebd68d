import { archivedCount } from '../billing/horizon.js';
import { IS_VIEW_OR_CLICK } from '../billing/ledger.js';
import { type NumberRange, within } from '../billing/numbering.js';
import { sql, type Sql, type Tx } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';

/** Shoppers type their own names and addresses into search boxes. What has been searched this often is nobody's. */
export const SEARCHES_TO_BE_COMMON = 10;

/** All that stays of a query once its auctions are archived. Part of the stored format. */
const hashOf = (query: Sql) => sql`substr(sha256(convert_to(${query}, 'UTF8')), 1, 16)`;

const clicksOn = (tenantId: string, auctionNumber: Sql) => sql`
  ledger_entries WHERE tenant_id = ${tenantId}::uuid AND ${IS_VIEW_OR_CLICK} AND kind = 'CLICK'
    AND auction_number = ${auctionNumber}`;

/** A condition: that an advertiser may know of a normalised query, because it is common or has led to her ad. */
export const isKnowable = (tenantId: string, advertiserId: string, query: Sql) => sql`(
  SELECT sum(searches) >= ${SEARCHES_TO_BE_COMMON} OR bool_or(led_to_her) FROM (
    SELECT searches, ${advertiserId}::uuid = ANY(clicked_by) AS led_to_her FROM archived_queries
    WHERE tenant_id = ${tenantId}::uuid AND hash = ${hashOf(query)}
    UNION ALL
    SELECT 1, EXISTS (
      SELECT FROM ${clicksOn(tenantId, sql`search.number`)} AND (advertiser_id = ${advertiserId}::uuid) IS TRUE OFFSET 0)
    FROM (
      SELECT number FROM auctions WHERE tenant_id = ${tenantId}::uuid AND normalized_query = ${query}
        AND (number > ${archivedCount(tenantId, 'auction_count')}) IS TRUE
      LIMIT ${SEARCHES_TO_BE_COMMON}
    ) AS search
  ) AS evidence)`;

/** Keeps what `isKnowable` needs of some auctions that are about to be archived. */
export const rememberQueries = (tenantId: string, auctions: NumberRange) => sql`
  INSERT INTO archived_queries AS known (tenant_id, hash, searches, clicked_by)
  SELECT tenant_id, ${hashOf(sql`normalized_query`)}, least(count(DISTINCT number), ${SEARCHES_TO_BE_COMMON}::int),
    CASE WHEN count(DISTINCT number) < ${SEARCHES_TO_BE_COMMON}::int THEN array_remove(array_agg(DISTINCT advertiser_id), NULL) END
  FROM auctions LEFT JOIN LATERAL (SELECT advertiser_id FROM ${clicksOn(tenantId, sql`auctions.number`)} OFFSET 0) AS click ON true
  WHERE ${within(tenantId, 'number', auctions)} AND normalized_query <> ''
  GROUP BY tenant_id, normalized_query
  ON CONFLICT (tenant_id, hash) DO UPDATE
  SET searches = known.searches + excluded.searches, clicked_by = known.clicked_by || excluded.clicked_by
  WHERE known.searches < ${SEARCHES_TO_BE_COMMON}::int`;

export async function queryKnowable(tx: Tx, tenantId: string, advertiserId: string, queries: readonly string[]) {
  const rows = await tx.$queryRaw<{ text: string }[]>`
    SELECT text FROM unnest(${queries}::text[]) AS text WHERE text = '' OR ${isKnowable(tenantId, advertiserId, sql`text`)}`;
  return new Set(rows.map(({ text }) => text));
}

/** For each normalised query, whether the caller may know of it. */
export async function findKnowable(caller: Caller, queries: readonly string[]): Promise<Map<string, boolean>> {
  const { tenant, advertiserId } = caller;
  const knowable = advertiserId && (await read(caller, (tx) => queryKnowable(tx, tenant.id, advertiserId, queries)));
  return new Map(queries.map((query) => [query, !knowable || knowable.has(query)]));
}
