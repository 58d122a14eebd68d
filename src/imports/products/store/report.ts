import { findAdvertisers } from '../../../advertisers/advertisers.js';
import { differingFields, type Listing, shown } from '../../../catalog/listing.js';
import { reasonNotToOffer } from '../../../catalog/products.js';
import { distinct } from '../../../core/collections.js';
import type { CodedMessage } from '../../../core/errors.js';
import { fileWarning } from '../../../files/warnings.js';
import { type Caller, read } from '../../../tenants/caller.js';
import type { FieldChange } from '../../../tenants/change.js';
import type { BadFeedRow } from '../read/types.js';
import type { FeedRevision } from './edits.js';

const MOST_LISTED = 100;
/** Of what costs sellers their ads. */
const MOST_ALARMS = 1000;

/** The API's type of this name. It is plain JSON, so a run can store it. */
export interface ProductImport {
  dryRun: boolean;
  waiting: boolean;
  productCount: number;
  createdProductCount: number;
  changedProductCount: number;
  withdrawnProductCount: number;
  createdAdvertiserCount: number;
  changes: { productId: string; isNew: boolean; changes: FieldChange[] }[];
  ownerChangeCount: number;
  ownerChanges: { productId: string; from: string; to: string; promoted: boolean }[];
  stoppedCount: number;
  stopped: { productId: string; advertiserName: string; reason: NonNullable<ReturnType<typeof reasonNotToOffer>> }[];
  badRowCount: number;
  badRows: { row: number; productId: string | null; reason: string }[];
  warnings: string[];
  warningMessages: CodedMessage[];
}

const API_NAMES: Partial<Record<keyof Listing, string>> = {
  advertiserId: 'advertiser',
  priceMicros: 'price',
  salePriceMicros: 'salePrice',
};

/** Gathers what a feed does to the catalog. However long the feed, it stays small. */
export class Report {
  readonly result: ProductImport = {
    dryRun: false,
    waiting: false,
    productCount: 0,
    createdProductCount: 0,
    changedProductCount: 0,
    withdrawnProductCount: 0,
    createdAdvertiserCount: 0,
    changes: [],
    ownerChangeCount: 0,
    ownerChanges: [],
    stoppedCount: 0,
    stopped: [],
    badRowCount: 0,
    badRows: [],
    warnings: [],
    warningMessages: [],
  };
  readonly #names = new Map<string, string>();
  #activeBids: Set<string> | undefined;

  constructor(private readonly caller: Caller) {}

  /** For an advertiser who may not be stored yet. */
  learnName({ id, name }: { id: string; name: string }): void {
    this.#names.set(id, name);
  }

  nameOf(advertiserId: string): string {
    return this.#names.get(advertiserId)!;
  }

  addBadRows(badRows: readonly BadFeedRow[]): void {
    this.result.badRowCount += badRows.length;
    for (const { row, productId = null, reason } of badRows.slice(0, MOST_LISTED - this.result.badRows.length))
      this.result.badRows.push({ row, productId, reason });
  }

  /** Takes only revisions that change something. */
  async add(revisions: readonly FeedRevision[]): Promise<void> {
    await this.#readWhatIsNeeded(revisions);
    const { result } = this;
    for (const revision of revisions) {
      const { edit, before, after } = revision;
      result[edit.isMissing ? 'withdrawnProductCount' : before ? 'changedProductCount' : 'createdProductCount']++;
      if (result.changes.length < MOST_LISTED) result.changes.push(this.#changesOf(revision));
      if (before) this.#addAlarms(before, after);
    }
  }

  /** Programs that show only the warnings must still hear of these. */
  warnOfAlarms(): void {
    const { ownerChangeCount, ownerChanges, badRowCount, badRows, warningMessages: warnings } = this.result;
    const [moved, bad] = [ownerChanges[0], badRows[0]];
    if (moved) {
      const { productId, from, to } = moved;
      warnings.push(fileWarning('ownersChange', { count: ownerChangeCount, productId, from, to }));
    }
    if (bad) warnings.push(fileWarning('badRowsSkipped', { count: badRowCount, row: bad.row, reason: bad.reason }));
  }

  #addAlarms(before: Listing, after: Listing): void {
    const { result } = this;
    const { productId, advertiserId } = before;
    const from = this.nameOf(advertiserId);
    const promoted = this.#activeBids?.has(advertiserId + productId) ?? false;
    if (after.advertiserId !== advertiserId && ++result.ownerChangeCount <= MOST_ALARMS)
      result.ownerChanges.push({ productId, from, to: this.nameOf(after.advertiserId), promoted });
    const reason = promoted && !reasonNotToOffer(before, advertiserId) && reasonNotToOffer(after, advertiserId);
    if (reason && ++result.stoppedCount <= MOST_ALARMS)
      result.stopped.push({ productId, advertiserName: from, reason });
  }

  #changesOf({ before, after }: FeedRevision) {
    const valueOf = (listing: Listing | undefined, field: keyof Listing) =>
      listing && field === 'advertiserId' ? this.nameOf(listing.advertiserId) : shown(listing?.[field]);
    const changes = differingFields(before, after).map((field) => ({
      field: API_NAMES[field] ?? field,
      before: valueOf(before, field),
      after: valueOf(after, field),
    }));
    return { productId: after.productId, isNew: !before, changes };
  }

  async #readWhatIsNeeded(revisions: readonly FeedRevision[]): Promise<void> {
    const { caller } = this;
    const owners = distinct(
      revisions.flatMap(({ before, after }) => [(before ?? after).advertiserId, after.advertiserId]),
    );
    const unnamed = owners.filter((id) => !this.#names.has(id));
    if (unnamed.length > 0) for (const advertiser of await findAdvertisers(caller, unnamed)) this.learnName(advertiser);

    if (this.#activeBids || !revisions.some(({ before }) => before?.isPromoted)) return;
    const bids = await read(
      caller,
      (tx) => tx.$queryRaw<{ key: string }[]>`
        SELECT DISTINCT advertiser_id::text || product_id AS key FROM bids
        WHERE tenant_id = ${caller.tenant.id}::uuid AND product_id <> '' AND status = 'ACTIVE'`,
    );
    this.#activeBids = new Set(bids.map(({ key }) => key));
  }
}
