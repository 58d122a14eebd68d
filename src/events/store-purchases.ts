import { localTime } from '../core/calendar.js';
import { jsonOf, type Tx } from '../db/prisma.js';
import type { Tenant } from '../tenants/caller.js';
import { attribute, type LateClick, takeBack } from './attribution.js';
import type { Purchase } from './events.js';
import { type Line, returnedMicrosOf } from './returns.js';

type NewPurchase = Purchase & { id: string };

/** What a group's events change about sales. */
export interface SalesChanges {
  purchases: NewPurchase[];
  /** Of purchases that a browser reported before the site's server did. */
  replacedIds: string[];
  /** By purchase id, as it stands after all its returns. */
  returned: Map<string, { lines: Line[]; returnIds: string[] }>;
  lateClicks: LateClick[];
}

export const noSalesChanges = (): SalesChanges => ({
  purchases: [],
  replacedIds: [],
  returned: new Map(),
  lateClicks: [],
});

type Shop = Pick<Tenant, 'id' | 'timeZone'>;

/**
 * Each line keeps the window, the seller and the group of its time, so that attributing it again can only differ by the
 * clicks. An order may name a group in place of one of its variants. Its seller is known if they all have the same.
 */
function insertPurchases(tx: Tx, tenant: Shop, purchases: readonly NewPurchase[]) {
  const rows = purchases.flatMap(({ id, shopper, isFromBrowser, at, lines }) =>
    lines.map((line, index) => ({
      id,
      line: index + 1,
      shopper,
      isFromBrowser,
      ...localTime(tenant.timeZone, at.getTime()),
      ...line,
    })),
  );
  return tx.$executeRaw`
    INSERT INTO purchase_lines (tenant_id, window_days, advertiser_id, group_id, quantity,
      purchase_id, line, shopper, at, hour, day, product_id, quantity_millionths, amount_micros, is_from_browser)
    SELECT tenants.id, attribution_days,
      coalesce((SELECT advertiser_id FROM products WHERE tenant_id = ${tenant.id}::uuid AND product_id = p."productId"), (
        SELECT (array_agg(advertiser_id))[1] FROM products
        WHERE same_tenant(tenant_id, ${tenant.id}::uuid) AND group_id = p."productId" HAVING count(DISTINCT advertiser_id) = 1)),
      (SELECT group_id FROM products WHERE tenant_id = ${tenant.id}::uuid AND product_id = p."productId"),
      ceil("quantityMillionths" / 1e6), p.*
    FROM tenants, json_to_recordset(${jsonOf(rows)}::json) AS p (id uuid, line smallint, shopper uuid, at timestamptz,
      hour timestamptz, day date, "productId" text, "quantityMillionths" bigint, "amountMicros" bigint, "isFromBrowser" boolean)
    WHERE tenants.id = ${tenant.id}::uuid`;
}

const returnedLines = (returned: SalesChanges['returned']) =>
  [...returned].flatMap(([purchaseId, { lines, returnIds }]) =>
    lines.map((line, index) => ({
      purchaseId,
      line: index + 1,
      returnedMillionths: line.returnedMillionths,
      returnedMicros: returnedMicrosOf(line),
      isCancelled: line.returnedMillionths === line.quantityMillionths,
      returnIds: index === 0 ? returnIds : null,
    })),
  );

/** Stores the changes, and attributes all the purchases that they bear on. The head must be locked. */
export async function storeSales(tx: Tx, tenant: Shop, { purchases, replacedIds, returned, lateClicks }: SalesChanges) {
  if (purchases.length > 0) await insertPurchases(tx, tenant, purchases);
  if (replacedIds.length > 0) {
    const where = { tenantId: tenant.id, purchaseId: { in: replacedIds } };
    await tx.purchaseLine.updateMany({ where, data: { isCancelled: true } });
  }
  const purchaseIds = [...purchases.map(({ id }) => id), ...replacedIds];
  if (purchaseIds.length + lateClicks.length > 0) await attribute(tx, tenant.id, purchaseIds, lateClicks);
  if (returned.size > 0) await takeBack(tx, tenant.id, returnedLines(returned));
}
