import type { Advertiser } from '../advertisers/advertisers.js';
import { getOrCreate, groupBy, indexBy } from '../core/collections.js';
import { type Bid, jsonOf, queryInIndexOrder } from '../db/prisma.js';
import type { Change } from '../tenants/change.js';
import { type BidKey, withAmount } from './bid-key.js';
import type { RulingBook } from './ruling-book.js';
import type { BidRevision } from './save-bids.js';

type FamilyKey = Pick<BidKey, 'advertiser' | 'keyword'>;

/** One advertiser's bids on one keyword, of any match type, campaign and status, for changes that make many bids. */
export class Family {
  readonly #before: Map<string, Bid>;
  readonly #after: Map<string, Bid>;

  constructor(
    private readonly change: Change,
    private readonly advertiser: Advertiser,
    bids: readonly Bid[],
    private readonly book: RulingBook,
  ) {
    this.#before = indexBy(bids, ({ id }) => id);
    this.#after = new Map(this.#before);
  }

  find({ campaignId, matchType, productId = '' }: BidKey): Bid | undefined {
    return [...this.#after.values()].find(
      (bid) => bid.campaignId === campaignId && bid.matchType === matchType && bid.productId === productId,
    );
  }

  withAmount(key: BidKey, amountMicros: number): Bid {
    return withAmount(this.change, this.find(key), key, amountMicros);
  }

  put(bid: Bid): void {
    this.#after.set(bid.id, bid);
  }

  /** Every bid of the family, changed or not, with what admins have ruled. */
  revisions(): BidRevision[] {
    return [...this.#after.values()].map((bid) => ({
      advertiserName: this.advertiser.name,
      before: this.#before.get(bid.id),
      after: this.book.applyTo(bid),
    }));
  }
}

async function queryMembers({ tx, tenantId }: Change, keys: readonly FamilyKey[]): Promise<Bid[]> {
  const wanted = keys.map(({ advertiser, keyword }) => ({ advertiser_id: advertiser.id, keyword }));
  // Whatever the planner expects of a new tenant, OFFSET keeps it a look-up for each key, and the order names its index.
  const found = await queryInIndexOrder(
    tx,
    () => tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT id FROM json_to_recordset(${jsonOf(wanted)}::json) AS w (advertiser_id uuid, keyword text), LATERAL (
      SELECT id FROM bids WHERE tenant_id = ${tenantId}::uuid
        AND (advertiser_id, keyword) = (w.advertiser_id, w.keyword) ORDER BY product_id, match_type OFFSET 0
    ) AS bid`,
  );
  return found.length === 0 ? [] : tx.bid.findMany({ where: { tenantId, id: { in: found.map(({ id }) => id) } } });
}

/** The family of each keyword. Keys of one family get the same object. */
export async function readFamilies(change: Change, keys: readonly FamilyKey[], book: RulingBook): Promise<Family[]> {
  const members = groupBy(await queryMembers(change, keys), (bid) => `${bid.advertiserId} ${bid.keyword}`);
  const families = new Map<string, Family>();
  return keys.map(({ advertiser, keyword }) => {
    const name = `${advertiser.id} ${keyword}`;
    return getOrCreate(families, name, () => new Family(change, advertiser, members.get(name) ?? [], book));
  });
}
