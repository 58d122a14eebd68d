import { queryLastClosedDay } from '../billing/horizon.js';
import { getOrCreate } from '../core/collections.js';
import { type Click as ClickRow, jsonOf, type Tx } from '../db/prisma.js';
import type { Click, Events } from './events.js';

const REPEAT_MS = 30 * 60_000;

export type StoredClick = Omit<ClickRow, 'tenantId' | 'auctionNumber'> & { auctionNumber: number };

/** The same product is the same ad, whichever of her bids it is shown for. */
const adOf = ({ shopper, productId, bidId }: Pick<StoredClick, 'shopper' | 'productId' | 'bidId'>) =>
  `${shopper} ${productId === '' ? `bid ${bidId}` : `product ${productId}`}`;

/** What is stored already of the clicks and purchases that a group is about to take in, and what it adds to that. */
export class SeenEvents {
  /** Set once days are closed: what an earlier purchase might repeat or go to is no longer at hand. */
  purchasesFrom: Date | undefined;
  readonly #ids = new Set<string>();
  readonly #billedAtMs = new Map<string, number[]>();

  /** Says whether the id is new, and remembers it. */
  meet(id: string): boolean {
    const isNew = !this.#ids.has(id);
    this.#ids.add(id);
    return isNew;
  }

  addBilled(click: Pick<StoredClick, 'shopper' | 'productId' | 'bidId' | 'at'>): void {
    getOrCreate(this.#billedAtMs, adOf(click), () => []).push(click.at.getTime());
  }

  /** Events come out of order, so a billed click shortly after this one counts too. */
  isRepeat(click: Pick<StoredClick, 'shopper' | 'productId' | 'bidId' | 'at'>): boolean {
    const billed = click.shopper === null ? undefined : this.#billedAtMs.get(adOf(click));
    return billed?.some((ms) => Math.abs(ms - click.at.getTime()) < REPEAT_MS) ?? false;
  }
}

const queryBilledAround = (tx: Tx, tenantId: string, clicks: readonly Click[]) =>
  tx.$queryRaw<StoredClick[]>`
    SELECT billed.* FROM json_to_recordset(${jsonOf(clicks.map(({ shopper, at }) => ({ shopper, at })))}::json) AS new (shopper uuid, at timestamptz),
    LATERAL (
      SELECT shopper, product_id AS "productId", bid_id AS "bidId", at FROM clicks
      WHERE tenant_id = ${tenantId}::uuid AND shopper = new.shopper AND is_billed
        AND at BETWEEN new.at - ${`${REPEAT_MS} ms`}::interval AND new.at + ${`${REPEAT_MS} ms`}::interval OFFSET 0
    ) AS billed`;

export async function querySeenEvents(tx: Tx, tenantId: string, batches: readonly Events[]): Promise<SeenEvents> {
  const seen = new SeenEvents();
  const clicks = batches.flatMap((batch) => batch.clicks);
  const clickIds = clicks.flatMap(({ id }) => id ?? []);
  const purchaseIds = batches.flatMap(({ purchases }) => purchases.map(({ id }) => id));
  if (clickIds.length > 0) {
    for (const { id } of await tx.click.findMany({ where: { tenantId, id: { in: clickIds } }, select: { id: true } }))
      seen.meet(id);
  }
  if (purchaseIds.length > 0) {
    const where = { tenantId, purchaseId: { in: purchaseIds }, line: 1 };
    for (const { purchaseId } of await tx.purchaseLine.findMany({ where, select: { purchaseId: true } }))
      seen.meet(purchaseId);
    seen.purchasesFrom = (await queryLastClosedDay(tx, tenantId))?.purchasesFrom;
  }
  const ofShoppers = clicks.filter(({ shopper }) => shopper);
  for (const click of ofShoppers.length > 0 ? await queryBilledAround(tx, tenantId, ofShoppers) : [])
    seen.addBilled(click);
  return seen;
}
