import { z } from 'zod';
import { scopeToCampaign } from '../campaigns/campaigns.js';
import type { InputPath } from '../core/errors.js';
import * as input from '../core/input.js';
import { normalizeWords } from '../core/text.js';
import { allOf, type Bid, hasStatus, queryInIndexOrder, raw, sql, type Sql, type Tx } from '../db/prisma.js';
import type { Caller } from '../tenants/caller.js';
import { TARGET_IS } from './bid-target.js';

/** One filter for the table, its export and a change to all its rows, so that the three agree on what is meant. */
export const bidFilter = z.object({
  advertiserId: input.optional(input.id),
  campaignId: input.optional(input.id),
  kind: input.optional(z.enum(['KEYWORD', 'PRODUCT'], 'Give KEYWORD or PRODUCT.')),
  productId: input.optional(input.productId),
  search: input.optional(input.text),
  status: input.optional(input.status),
  matchType: input.optional(input.matchType),
  // An export's parameters come as text.
  blocked: input.optional(z.union([z.boolean(), z.stringbool()], 'Give true or false.')),
});

export type BidFilter = Partial<z.output<typeof bidFilter>>;

function isFoundBy(tenantId: string, search: string): Sql {
  const pattern = input.anywhere(search.trim());
  const title = sql`
    SELECT title FROM products
    WHERE tenant_id = ${tenantId}::uuid AND product_id = bids.product_id AND advertiser_id = bids.advertiser_id`;
  return sql`CASE WHEN ${TARGET_IS.KEYWORD} THEN keyword LIKE ${input.anywhere(normalizeWords(search))}
    ELSE product_id ILIKE ${pattern} OR (${title}) ILIKE ${pattern} END`;
}

/** The bids of a filter that the caller may see, as a condition on the table `bids`. */
export async function selectBids(tx: Tx, caller: Caller, filter: BidFilter, path: InputPath = []) {
  const tenantId = caller.tenant.id;
  const { kind, productId, search, status, matchType, blocked } = filter;
  const { advertiserId, campaignId } = await scopeToCampaign(tx, caller, filter, path);
  const archived = (table: string) =>
    sql`SELECT id FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND status = 'ARCHIVED'`;
  const condition = allOf([
    sql`tenant_id = ${tenantId}::uuid`,
    advertiserId ? sql`advertiser_id = ${advertiserId}::uuid` : sql`advertiser_id NOT IN (${archived('advertisers')})`,
    campaignId ? sql`campaign_id = ${campaignId}::uuid` : sql`campaign_id NOT IN (${archived('campaigns')})`,
    hasStatus(status),
    kind && TARGET_IS[kind],
    productId !== undefined && sql`product_id = ${productId}`,
    matchType && sql`${TARGET_IS.KEYWORD} AND match_type = ${matchType}::match_type`,
    blocked !== undefined && sql`(block_reason IS NOT NULL) = ${blocked}`,
    search !== undefined && isFoundBy(tenantId, search),
  ]);
  return { advertiserId, campaignId, condition };
}

/** The next of the selected bids by keyword. */
export async function querySelectedBids(tx: Tx, tenantId: string, condition: Sql, take: number, last?: Bid) {
  const isNext = allOf([condition, last && sql`(keyword, id) > (${last.keyword}, ${last.id}::uuid)`]);
  const next = sql`SELECT id FROM bids WHERE ${isNext} ORDER BY keyword, id LIMIT ${take}`;
  const rows = await queryInIndexOrder(tx, () => tx.$queryRaw<{ id: string }[]>(next));
  const where = { tenantId, id: { in: rows.map(({ id }) => id) } };
  return tx.bid.findMany({ where, orderBy: [{ keyword: 'asc' }, { id: 'asc' }] });
}
