import { archivedCount, horizonDay } from '../billing/horizon.js';
import { IS_VIEW_OR_CLICK } from '../billing/ledger.js';
import { lookUp, sql } from '../db/prisma.js';
import { creditsOf, itsClick } from '../events/attribution.js';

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

/** Of a shopper who has been forgotten, nothing is left to check this by. */
const purchaseCheck = (tenantId: string): Check => ({
  table: 'purchase_lines',
  faults: sql`
    SELECT format('purchase %s, line %s', purchase_id, line.line) AS row,
      format('it goes to click %s, but should go to %s', coalesce(click_id::text, 'none'), coalesce(best.id::text, 'none')) AS problem
    FROM purchase_lines AS line LEFT JOIN ${itsClick(tenantId)} AS best ON true
    WHERE tenant_id = ${tenantId}::uuid AND day > ${horizonDay(tenantId)} AND shopper IS NOT NULL
      AND (click_id, line.is_halo) IS DISTINCT FROM (best.id, coalesce(best.is_halo, false))`,
});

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
