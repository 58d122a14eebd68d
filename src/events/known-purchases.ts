import { gone, queryLastClosedDay } from '../billing/horizon.js';
import { groupBy } from '../core/collections.js';
import { MILLION } from '../core/decimal.js';
import { badInput, CandorError } from '../core/errors.js';
import type { PurchaseLine, Tx } from '../db/prisma.js';
import type { Events, Purchase, Return } from './events.js';
import { afterReturn, type Line } from './returns.js';
import { noSalesChanges, type SalesChanges } from './store-purchases.js';

interface Known {
  shopper: string | null;
  at: Date;
  /** Only the first, unless a return names the purchase. */
  lines: Line[];
  returnIds: string[];
}

/** The stored purchases that a group's events may repeat, replace or return, and those that the group adds. */
export class KnownPurchases {
  constructor(
    private byId = new Map<string, Known>(),
    /** Set once days are closed: what an earlier purchase might repeat or go to is no longer at hand. */
    private readonly takenFrom?: Date,
  ) {}

  /** Adds a batch's purchases and returns to the changes, all or none. Says of each whether it is new. */
  take({ purchases, returns }: Events, changes: SalesChanges): boolean[] | CandorError {
    if (purchases.length + returns.length === 0) return [];
    const [draft, added] = [new KnownPurchases(new Map(this.byId), this.takenFrom), noSalesChanges()];
    try {
      const areNew = [
        ...purchases.map((purchase) => draft.#takePurchase(purchase, added)),
        ...returns.map((given) => draft.#takeReturn(given, added)),
      ];
      this.byId = draft.byId;
      changes.purchases.push(...added.purchases);
      changes.replacedIds.push(...added.replacedIds);
      for (const [id, returned] of added.returned) changes.returned.set(id, returned);
      return areNew;
    } catch (error) {
      if (error instanceof CandorError) return error;
      throw error;
    }
  }

  /** Anyone can send the site's next order ids, so a browser's purchase blocks no other shopper's, and gives way to the server's. */
  #takePurchase(purchase: Purchase, changes: SalesChanges): boolean {
    const { ids, shopper, at, isFromBrowser, path } = purchase;
    if (this.#isClosed(at)) {
      const reason = `The clicks that it could go to are archived. Purchases are taken from ${this.takenFrom!.toISOString()} on.`;
      throw badInput([...path, 'occurredAt'], reason);
    }
    const first = this.byId.get(ids.firstFromBrowser);
    const hasSentIt = first?.shopper === shopper || this.byId.has(ids.otherFromBrowser);
    if (this.byId.has(ids.fromServer) || (isFromBrowser && hasSentIt)) return false;

    const id = !isFromBrowser ? ids.fromServer : first ? ids.otherFromBrowser : ids.firstFromBrowser;
    const lines = purchase.lines.map((line) => ({ ...line, returnedMillionths: 0n }));
    this.byId.set(id, { shopper, at, lines, returnIds: [] });
    changes.purchases.push({ ...purchase, id });
    for (const browsersId of isFromBrowser ? [] : [ids.firstFromBrowser, ids.otherFromBrowser]) {
      const known = this.byId.get(browsersId);
      if (known && !this.#isClosed(known.at)) changes.replacedIds.push(browsersId);
    }
    return true;
  }

  #takeReturn(given: Return, changes: SalesChanges): boolean {
    const path = [...given.path, 'purchaseId'];
    const purchaseId = given.purchaseIds.find((id) => this.byId.has(id));
    if (!purchaseId) {
      const reason = `There is no purchase with this id${this.takenFrom ? ', or it is archived' : ''}. Report a purchase before its return.`;
      throw new CandorError('NOT_FOUND', reason, { inputPath: path });
    }
    const known = this.byId.get(purchaseId)!;
    if (known.returnIds.includes(given.id)) return false;
    if (this.#isClosed(known.at)) throw gone(path, 'The purchase or its clicks are archived, so its sales are final.');

    const after = { ...known, lines: afterReturn(known.lines, given), returnIds: [...known.returnIds, given.id] };
    this.byId.set(purchaseId, after);
    changes.returned.set(purchaseId, after);
    return true;
  }

  #isClosed(at: Date): boolean {
    return this.takenFrom !== undefined && at < this.takenFrom;
  }
}

const toLine = ({ productId, quantity, quantityMillionths, amountMicros, returnedMillionths }: PurchaseLine): Line => ({
  productId,
  quantityMillionths: quantityMillionths ?? BigInt(quantity * MILLION),
  amountMicros,
  returnedMillionths,
});

export async function queryKnownPurchases(tx: Tx, tenantId: string, batches: readonly Events[]) {
  const repeatable = batches.flatMap(({ purchases }) => purchases.flatMap(({ ids }) => Object.values(ids)));
  const returned = batches.flatMap(({ returns }) => returns.flatMap(({ purchaseIds }) => purchaseIds));
  if (repeatable.length + returned.length === 0) return new KnownPurchases();
  const linesOf = async (ids: string[], line?: number) =>
    ids.length === 0 ? [] : tx.purchaseLine.findMany({ where: { tenantId, purchaseId: { in: ids }, line } });

  const byId = new Map<string, Known>();
  for (const rows of [await linesOf(repeatable, 1), await linesOf(returned)]) {
    for (const [id, lines] of groupBy(rows, ({ purchaseId }) => purchaseId)) {
      const { shopper, at, returnIds } = lines.sort((a, b) => a.line - b.line)[0]!;
      byId.set(id, { shopper, at, returnIds, lines: lines.map(toLine) });
    }
  }
  return new KnownPurchases(byId, (await queryLastClosedDay(tx, tenantId))?.purchasesFrom);
}
