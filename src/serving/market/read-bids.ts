// Reads bids, and the products that they promote, into a market. The market's accounts are read before them.
import { type Product, queryProducts } from '../../catalog/products.js';
import { chunks, distinct } from '../../core/collections.js';
import { arrayOf, sql, type Sql, type Tx } from '../../db/prisma.js';
import type { BidRow } from './live-bid.js';
import type { Market } from './market.js';

/** Few enough for Prisma to build without holding up the event loop. */
const PRODUCTS_AT_ONCE = 250;

/** Each bid comes as one text, which is several times quicker to take in than its columns are. */
export const bidsWhere = ({ tenant }: Market, condition: Sql) => sql`
  SELECT row_to_json(bid)::text AS json FROM (
    SELECT id, campaign_id AS "campaignId", keyword, match_type AS "matchType", product_id AS "productId",
      amount_micros AS "amountMicros", quality_ppm AS "qualityPpm", ad_version AS "adVersion",
      status = 'ACTIVE' AND block_reason IS NULL AS "isLive",
      CASE WHEN ad_version > 0 THEN (
        SELECT json_build_object('title', title, 'url', url, 'itemId', item_id) FROM ads
        WHERE tenant_id = ${tenant.id}::uuid AND bid_id = bids.id AND version = ad_version) END AS ad
    FROM bids WHERE tenant_id = ${tenant.id}::uuid AND ${condition}
  ) AS bid`;

export const parseBids = (rows: { json: string }[]) => rows.map(({ json }) => JSON.parse(json) as BidRow);

export const queryBidRows = async (tx: Tx, market: Market, condition: Sql) =>
  parseBids(await tx.$queryRaw(bidsWhere(market, condition)));

export async function* productsOf(tx: Tx, { tenant }: Market, productIds: readonly string[]) {
  for (const some of chunks(productIds, PRODUCTS_AT_ONCE)) yield (await queryProducts(tx, tenant.id, some)).values();
}

export async function shelveMissingProducts(tx: Tx, market: Market, rows: readonly BidRow[]): Promise<void> {
  const { bids } = market;
  const isMissing = (productId: string) => !bids.shelf.get(productId);
  const productIds = distinct(rows.flatMap(({ productId, isLive }) => (isLive && productId) || []));
  for await (const products of productsOf(tx, market, productIds.filter(isMissing))) {
    for (const product of products) if (isMissing(product.productId)) bids.putProduct(product);
  }
}

/** A bid of a campaign that is newer than the market is left out. It is among the changes that the market reads next. */
export function putBid({ bids, accounts }: Market, row: BidRow): void {
  if (!row.isLive) bids.remove(row.id);
  else if (accounts.campaigns.has(row.campaignId)) bids.put(row, accounts.payerOf(row.campaignId));
}

export function takeBid(market: Market, row: BidRow): void {
  market.backlog.overtake('bids', row.id);
  putBid(market, row);
}

export function takeProduct(market: Market, product: Product): void {
  market.backlog.overtake('products', product.productId);
  if (product.isPromoted) market.bids.putProduct(product);
}

export async function takeBids(tx: Tx, market: Market, rows: readonly BidRow[]): Promise<void> {
  await shelveMissingProducts(tx, market, rows);
  for (const row of rows) takeBid(market, row);
}

export const readBids = async (tx: Tx, market: Market, bidIds: readonly string[]) =>
  takeBids(tx, market, await queryBidRows(tx, market, sql`id = ANY(${arrayOf(bidIds)}::uuid[])`));
