import { queryLastClosedDay } from '../billing/horizon.js';
import type { Tx } from '../db/prisma.js';
import type { Purchase } from './events.js';
import type { SalesChanges } from './store-purchases.js';

/** The stored purchases that a group's may repeat or replace, and those that the group adds. */
export class KnownPurchases {
  constructor(
    private readonly byId = new Map<string, Pick<Purchase, 'at'> & { shopper: string | null }>(),
    /** Set once days are closed: what an earlier purchase might repeat or go to is no longer at hand. */
    readonly takenFrom?: Date,
  ) {}

  /**
   * Adds a purchase to the changes, unless it has come before. Anyone can send the site's next order ids from a browser,
   * so a browser's purchase stands in the way of no other shopper's, and gives way to the server's.
   */
  take(purchase: Purchase, changes: SalesChanges): boolean {
    const { ids, shopper, at, isFromBrowser } = purchase;
    const first = this.byId.get(ids.firstFromBrowser);
    const hasSentIt = first?.shopper === shopper || this.byId.has(ids.otherFromBrowser);
    if (this.byId.has(ids.fromServer) || (isFromBrowser && hasSentIt)) return false;

    const id = !isFromBrowser ? ids.fromServer : first ? ids.otherFromBrowser : ids.firstFromBrowser;
    this.byId.set(id, { shopper, at });
    changes.purchases.push({ ...purchase, id });
    if (!isFromBrowser)
      changes.cancelledIds.push(...[ids.firstFromBrowser, ids.otherFromBrowser].filter(this.#canChange));
    return true;
  }

  readonly #canChange = (id: string) => {
    const known = this.byId.get(id);
    return known !== undefined && !(this.takenFrom && known.at < this.takenFrom);
  };
}

export async function queryKnownPurchases(tx: Tx, tenantId: string, purchases: readonly Purchase[]) {
  if (purchases.length === 0) return new KnownPurchases();
  const firstLines = await tx.purchaseLine.findMany({
    where: { tenantId, purchaseId: { in: purchases.flatMap(({ ids }) => Object.values(ids)) }, line: 1 },
    select: { purchaseId: true, shopper: true, at: true },
  });
  const closed = await queryLastClosedDay(tx, tenantId);
  return new KnownPurchases(new Map(firstLines.map((line) => [line.purchaseId, line])), closed?.purchasesFrom);
}
