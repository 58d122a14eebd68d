import { localTime } from '../core/calendar.js';
import { jsonOf, type Tx } from '../db/prisma.js';
import type { Tenant } from '../tenants/caller.js';
import { attribute, type LateClick } from './attribution.js';
import type { Purchase } from './events.js';

type NewPurchase = Purchase & { id: string };

/** What a group's events change about sales. */
export interface SalesChanges {
  purchases: NewPurchase[];
  cancelledIds: string[];
  lateClicks: LateClick[];
}

type Shop = Pick<Tenant, 'id' | 'timeZone'>;

/** Each line keeps the window and the seller of its time, so that attributing it again can only differ by the clicks. */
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
    INSERT INTO purchase_lines (tenant_id, window_days, advertiser_id,
      purchase_id, line, shopper, at, hour, day, product_id, quantity, amount_micros, is_from_browser)
    SELECT tenants.id, attribution_days,
      (SELECT advertiser_id FROM products WHERE tenant_id = ${tenant.id}::uuid AND product_id = p."productId"), p.*
    FROM tenants, json_to_recordset(${jsonOf(rows)}::json) AS p (id uuid, line smallint, shopper uuid, at timestamptz,
      hour timestamptz, day date, "productId" text, quantity int, "amountMicros" bigint, "isFromBrowser" boolean)
    WHERE tenants.id = ${tenant.id}::uuid`;
}

/** Stores the changes, and attributes all the purchases that they bear on. The head must be locked. */
export async function storeSales(tx: Tx, tenant: Shop, { purchases, cancelledIds, lateClicks }: SalesChanges) {
  if (purchases.length > 0) await insertPurchases(tx, tenant, purchases);
  if (cancelledIds.length > 0) {
    const where = { tenantId: tenant.id, purchaseId: { in: cancelledIds } };
    await tx.purchaseLine.updateMany({ where, data: { isCancelled: true } });
  }
  const purchaseIds = [...purchases.map(({ id }) => id), ...cancelledIds];
  if (purchaseIds.length + lateClicks.length > 0) await attribute(tx, tenant.id, purchaseIds, lateClicks);
}
