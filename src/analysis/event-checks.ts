import { archivedCount, horizonDay } from '../billing/horizon.js';
import { IS_VIEW_OR_CLICK } from '../billing/ledger.js';
import { lookUp, raw, sql } from '../db/prisma.js';
import {
  creditsOf,
  isAfterItsAuction,
  itsClick,
  MOST_LOOKED_AT,
  WINDOW_END,
  WINDOW_START,
} from '../events/attribution.js';

import type { Check } from './check.js';

const promotionCheck = (tenantId: string): Check => ({
  table: 'bids',
  faults: sql`
    SELECT 'id ' || id AS row, 'its product is missing, or not marked as promoted' AS problem
    FROM bids LEFT JOIN ${lookUp('products', tenantId, 'product_id = bids.product_id')} AS product ON true
    WHERE bids.tenant_id = ${tenantId}::uuid AND bids.product_id <> '' AND is_promoted IS NOT TRUE`,
});

/** Each click is on a slot that has its click in the ledger, and is marked as billed only if that was. */
const clickCheck = (tenantId: string): Check => ({
  table: 'clicks',
  faults: sql`
    SELECT 'id ' || click.id AS row, format('the ledger has no such click in auction %s', click.auction_number) AS problem
    FROM clicks AS click LEFT JOIN ${lookUp('bids', tenantId, 'id = click.bid_id')} AS bid ON true
    WHERE click.tenant_id = ${tenantId}::uuid AND click.auction_number > ${archivedCount(tenantId, 'auction_count')}
    AND (bid.product_id IS DISTINCT FROM click.product_id OR NOT EXISTS (
      SELECT FROM ledger_entries
      WHERE tenant_id = ${tenantId}::uuid AND ${IS_VIEW_OR_CLICK} AND kind = 'CLICK' AND auction_number = click.auction_number
        AND ((bid_id, advertiser_id) = (click.bid_id, click.advertiser_id) AND NOT (is_repeat AND is_billed)) IS TRUE OFFSET 0))`,
});

/**
 * Each line goes to its best click. That cannot be checked for a shopper who has been forgotten, or who has more events
 * than attribution looks at. A browser's late click may have had only a few lines to look at. And release 0.2.0 also gave
 * a line to a former seller's click, or to one whose auction came later.
 */
function purchaseCheck(tenantId: string): Check {
  const hasTooMany = (table: string) => sql`EXISTS (
    SELECT FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND shopper = line.shopper
      AND at BETWEEN ${WINDOW_START} - interval '1 hour' AND ${WINDOW_END} OFFSET ${MOST_LOOKED_AT})`;
  const isByOlderRule = sql`line.is_from_browser IS NULL AND EXISTS (
    SELECT FROM clicks AS click WHERE tenant_id = ${tenantId}::uuid AND id = line.click_id
      AND (advertiser_id = line.advertiser_id AND ${isAfterItsAuction(tenantId)}) IS NOT TRUE OFFSET 0)`;
  return {
    table: 'purchase_lines',
    faults: sql`
      SELECT format('purchase %s, line %s', purchase_id, line.line) AS row,
        format('it goes to click %s, but should go to %s', coalesce(click_id::text, 'none'), coalesce(best.id::text, 'none')) AS problem
      FROM purchase_lines AS line LEFT JOIN ${itsClick(tenantId)} AS best ON true
      WHERE tenant_id = ${tenantId}::uuid AND day > ${horizonDay(tenantId)} AND shopper IS NOT NULL
        AND CASE WHEN (click_id, line.is_halo) IS DISTINCT FROM (best.id, coalesce(best.is_halo, false)) THEN
          best.is_from_browser IS NOT TRUE AND NOT (${hasTooMany('clicks')} OR ${hasTooMany('purchase_lines')} OR ${isByOlderRule})
        END`,
  };
}

/** The attributions up to the head add up to what the purchases give their clicks. */
function attributionCheck(tenantId: string): Check {
  const isKept = sql`tenant_id = ${tenantId}::uuid AND day > ${horizonDay(tenantId)}`;
  const lines = sql`SELECT * FROM purchase_lines WHERE ${isKept}`;
  return {
    table: 'attributions',
    faults: sql`
      SELECT format('auction %s, bid %s, hour %s', auction_number, bid_id, hour) AS row,
        format('against the purchases, it is off by %s orders, %s micros of sales and %s of halo sales',
          sum(orders), sum(sales_micros), sum(halo_sales_micros)) AS problem
      FROM (
        SELECT day, hour, auction_number, advertiser_id, bid_id, orders, sales_micros, halo_sales_micros FROM attributions
        WHERE ${isKept} AND number <= (SELECT attribution_count FROM heads WHERE tenant_id = ${tenantId}::uuid)
        UNION ALL
        SELECT day, hour, auction_number, advertiser_id, bid_id, -orders, -sales_micros, -halo_sales_micros
        FROM (${creditsOf(tenantId, lines)}) AS credits
      ) AS both_sides GROUP BY day, hour, auction_number, advertiser_id, bid_id
      HAVING (sum(orders), sum(sales_micros), sum(halo_sales_micros)) <> (0, 0, 0)`,
  };
}

export const eventChecks = (tenantId: string) =>
  [promotionCheck, clickCheck, purchaseCheck, attributionCheck].map((check) => check(tenantId));
