import { TARGET_IS } from '../../bids/bid-target.js';
import { termsOfQuery } from '../../bids/matching.js';
import { distinct } from '../../core/collections.js';
import { inPieces } from '../../db/cursor.js';
import { lookUp, sql, type Sql, type Tx } from '../../db/prisma.js';
import type { Market } from './market.js';
import {
  bidsWhere,
  parseBids,
  productsOf,
  putBid,
  queryBidRows,
  shelveMissingProducts,
  takeBids,
  takeProduct,
} from './read-bids.js';
import type { Wanted } from './shelf.js';

const idsOf = (rows: { id: string }[]) => rows.map(({ id }) => id);

const isChanged = (afterVersion: number) => sql`market_version > ${afterVersion}::bigint`;

/** The same, for rows that are looked up by something else. The planner takes new versions for rare, and would scan them all. */
const isAlsoChanged = (afterVersion: number) => sql`market_version + 0 > ${afterVersion}::bigint`;

const promotedProductsWhere = ({ tenant }: Market, condition: Sql) => sql`
  SELECT product_id AS id FROM products
  WHERE tenant_id = ${tenant.id}::uuid AND is_promoted AND ${condition}`;

/** One pass over the backlog. It takes no lock, and awaits `giveWay` after each piece. */
export async function readBacklog(tx: Tx, market: Market, giveWay: () => unknown): Promise<void> {
  const { afterVersion, overtaken } = market.backlog.startPass();
  // A market that starts empty has no products to bring up to date, and no bids to take out.
  const isFirstPass = afterVersion < 0 && market.bids.size === 0;
  const wanted = isFirstPass ? sql`status = 'ACTIVE'` : isChanged(afterVersion);
  for await (const piece of inPieces<{ json: string }>(tx, bidsWhere(market, wanted))) {
    const rows = parseBids(piece);
    await shelveMissingProducts(tx, market, rows);
    for (const row of rows) if (!overtaken.bids.has(row.id)) putBid(market, row);
    await giveWay();
  }
  for await (const piece of isFirstPass
    ? []
    : inPieces<{ id: string }>(tx, promotedProductsWhere(market, isChanged(afterVersion)))) {
    for await (const products of productsOf(tx, market, idsOf(piece))) {
      for (const product of products) if (!overtaken.products.has(product.productId)) market.bids.putProduct(product);
      await giveWay();
    }
  }
  market.backlog.endPass();
}

/** What decides the bids that a search finds. */
export interface Sought {
  normalizedQuery: string;
  wanted: Wanted | undefined;
}

/** Of all that some searches could find bids by, what the backlog may still hold changes to. */
function unreadFor({ bids, backlog: { done } }: Market, searches: readonly Sought[]) {
  const unread = (kind: keyof typeof done, of: (search: Sought) => string[]) =>
    distinct(searches.flatMap(of)).filter((one) => !done[kind].has(one));
  return {
    terms: unread('terms', ({ normalizedQuery }) => termsOfQuery(bids.formOf(normalizedQuery))),
    categoryIds: unread('categoryIds', ({ wanted }) => wanted?.categories.flat() ?? []),
    productIds: unread('productIds', ({ normalizedQuery, wanted }) => bids.productIdsFor(normalizedQuery, wanted)),
  };
}

/** Whether the searches can be worked out without reading anything. */
export const covers = (market: Market, searches: readonly Sought[]) =>
  market.backlog.isEmpty || Object.values(unreadFor(market, searches)).every((unread) => unread.length === 0);

/** Reads the part of the backlog that concerns some searches. */
export async function readBacklogFor(tx: Tx, market: Market, searches: readonly Sought[]): Promise<void> {
  const { tenant, bids, backlog } = market;
  if (backlog.isEmpty) return;
  const { afterVersion, done } = backlog;
  const readBids = async (condition: Sql) =>
    takeBids(tx, market, await queryBidRows(tx, market, sql`${isAlsoChanged(afterVersion)} AND ${condition}`));

  const { terms, categoryIds } = unreadFor(market, searches);
  // A bid that has not been saved in the tenant's present language is stored under another term, but is cached already.
  if (terms.length > 0)
    await readBids(sql`(term = ANY(${terms}::text[]) OR keyword = ANY(${bids.keywordsUnder(terms)}::text[]))`);

  const productIds = distinct([
    ...unreadFor(market, searches).productIds,
    ...(await queryChangedIn(tx, market, afterVersion, categoryIds)),
  ]);
  if (productIds.length > 0) {
    const isAmongThem = sql`product_id = ANY(${productIds}::text[])`;
    const changedIds = idsOf(
      await tx.$queryRaw(promotedProductsWhere(market, sql`${isAmongThem} AND ${isAlsoChanged(afterVersion)}`)),
    );
    for await (const products of productsOf(tx, market, changedIds))
      for (const one of products) takeProduct(market, one);
    await readBids(sql`id = ANY(ARRAY(
      SELECT bid.id FROM products, LATERAL (
        SELECT id FROM bids WHERE tenant_id = ${tenant.id}::uuid AND advertiser_id = products.advertiser_id
          AND ${TARGET_IS.PRODUCT} AND product_id = products.product_id OFFSET 0
      ) AS bid WHERE products.tenant_id = ${tenant.id}::uuid AND ${isAmongThem}))`);
  }

  for (const term of terms) done.terms.add(term);
  for (const id of categoryIds) done.categoryIds.add(id);
  for (const id of productIds) done.productIds.add(id);
}

/** The products of some categories that have changed, or whose bids have. */
async function queryChangedIn(tx: Tx, market: Market, afterVersion: number, categoryIds: string[]): Promise<string[]> {
  if (categoryIds.length === 0) return [];
  const { tenant } = market;
  const isInThem = sql`category_ids && ${categoryIds}::text[]`;
  return idsOf(
    await tx.$queryRaw`
      ${promotedProductsWhere(market, sql`${isChanged(afterVersion)} AND ${isInThem}`)}
      UNION
      SELECT product.product_id FROM bids, ${lookUp('products', tenant.id, 'product_id = bids.product_id')} AS product
      WHERE bids.tenant_id = ${tenant.id}::uuid AND bids.${isChanged(afterVersion)} AND ${TARGET_IS.PRODUCT} AND ${isInThem}`,
  );
}
