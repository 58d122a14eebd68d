import { DAY_MS } from '../core/calendar.js';
import { type Caller, read } from '../tenants/caller.js';
import { applyChange } from '../tenants/change.js';
import { ProductWriter } from './save-products.js';

const AT_A_TIME = 1000;

/** Auctions read a cache that knows nothing of time, so a product that expires must be changed. Returns how many were. */
export function withdrawSomeExpired(caller: Caller): Promise<number> {
  return applyChange(caller, async (change) => {
    const where = { tenantId: change.tenantId, withdrawal: null, expiresAt: { lte: change.at } };
    const expired = await change.tx.product.findMany({ where, orderBy: { expiresAt: 'asc' }, take: AT_A_TIME });
    const writer = new ProductWriter(change);
    await writer.save(expired.map((before) => ({ before, after: { ...before, withdrawal: 'EXPIRED' } })));
    writer.note();
    return expired.length;
  });
}

export async function findWaitForNextExpiry(caller: Caller): Promise<number | undefined> {
  const where = { tenantId: caller.tenant.id, withdrawal: null, expiresAt: { not: null } };
  const next = await read(caller, (tx) => tx.product.findFirst({ where, orderBy: { expiresAt: 'asc' } }));
  return next ? Math.min(next.expiresAt!.getTime() - caller.platform.clock(), DAY_MS) : undefined;
}
