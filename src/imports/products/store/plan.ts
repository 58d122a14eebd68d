import { SellerBook } from '../../../advertisers/sellers.js';
import { differingFields } from '../../../catalog/listing.js';
import { chunks, inBatches } from '../../../core/collections.js';
import { empty, queryInIndexOrder, sql } from '../../../db/prisma.js';
import { MOST_BAD_ROWS, refusalOfRows } from '../../../files/refusals.js';
import { type Caller, read } from '../../../tenants/caller.js';
import { rehearseChange } from '../../../tenants/change.js';
import { SeenIds } from '../read/seen-ids.js';
import type { BadFeedRow } from '../read/types.js';
import { type EditBatch, type FeedEdit, type FeedRevision, type FeedRules, revise } from './edits.js';
import { Report } from './report.js';
import { type Scratch, Spool } from './scratch.js';

/** The tenant's other changes wait while this many products are stored. */
export const PIECE_SIZE = 1000;
const IDS_AT_A_TIME = 10_000;

export interface PlanOptions extends FeedRules {
  /** Otherwise a bad row refuses the whole feed. */
  skipBadRows: boolean;
  onRead?(productCount: number): Promise<void>;
}

/** All that a feed would change, worked out without locking or storing anything. */
export class Plan {
  readonly report: Report;
  /** Only those that change something. */
  readonly edits: Spool<FeedEdit>;
  /** The products that a full feed stands for, and that are not withdrawn so far. */
  listedCount = 0;
  readonly #sellers = new SellerBook();
  readonly #seen = new SeenIds();
  readonly #badRows: BadFeedRow[] = [];
  /** By the external id of a new seller, the advertiser of the same name from whom she would take a product. */
  readonly #namesakes = new Map<string, string>();
  readonly #newExternalIds = new Set<string | undefined>();

  private constructor(
    private readonly caller: Caller,
    private readonly options: PlanOptions,
    scratch: Scratch,
  ) {
    this.report = new Report(caller);
    this.edits = new Spool(scratch, PIECE_SIZE);
  }

  static async make(caller: Caller, open: () => AsyncIterable<EditBatch>, options: PlanOptions, scratch: Scratch) {
    let plan = new Plan(caller, options, scratch);
    await plan.#read(open(), new Map());
    const namesakes = plan.#namesakes;
    if (namesakes.size > 0) {
      // A seller's first row was of a new product, and only a later one showed who she is.
      plan = new Plan(caller, options, scratch);
      await plan.#read(open(), namesakes);
    }
    if (options.fullSync) await plan.#addMissing();
    plan.report.result.createdAdvertiserCount = plan.#sellers.createdCount;
    plan.report.warnOfAlarms();
    return plan;
  }

  async #read(batches: AsyncIterable<EditBatch>, knownOwners: ReadonlyMap<string | undefined, string>): Promise<void> {
    const { result } = this.report;
    const { fullSync, skipBadRows } = this.options;
    for await (const { edits, badRows, warnings } of batches) {
      for (const { seller } of edits) if (seller) seller.ownerId = knownOwners.get(seller.externalId);
      // The product of a bad row has not left the feed.
      if (fullSync) for (const { productId } of [...edits, ...badRows]) if (productId) this.#seen.add(productId, 0);
      const refused = await this.#add(edits);
      result.productCount += edits.length - refused.length;
      result.warningMessages.push(...warnings);
      const allBad = [...badRows, ...refused].sort((a, b) => a.row - b.row);
      this.report.addBadRows(allBad);
      this.#badRows.push(...allBad.slice(0, MOST_BAD_ROWS - this.#badRows.length));
      if (!skipBadRows && this.#badRows.length === MOST_BAD_ROWS) break;
      await this.options.onRead?.(result.productCount);
    }
    if (this.#badRows.length > 0 && (!skipBadRows || result.productCount === 0)) throw refusalOfRows(this.#badRows);
  }

  /** Returns the rows that cannot be stored. */
  async #add(edits: FeedEdit[]): Promise<BadFeedRow[]> {
    const { revisions, badRows } = await rehearseChange(this.caller, (change) =>
      revise(change, this.#sellers, edits, this.options),
    );
    const differing = new Set(revisions.filter(({ before, after }) => differingFields(before, after).length > 0));
    for (const { edit } of revisions.filter(({ introducesSeller }) => introducesSeller)) {
      this.report.learnName(this.#sellers.get(edit.seller!)!);
      this.#newExternalIds.add(edit.seller!.externalId);
    }
    await this.report.add([...differing]);
    for (const revision of differing) this.#noteNamesake(revision);
    await this.edits.add(
      revisions.filter((each) => each.introducesSeller || differing.has(each)).map(({ edit }) => edit),
    );
    return badRows;
  }

  #noteNamesake({ edit: { seller }, before, after }: FeedRevision): void {
    if (!seller?.externalId || !this.#newExternalIds.has(seller.externalId)) return;
    if (before && before.advertiserId !== after.advertiserId && this.report.nameOf(before.advertiserId) === seller.name)
      this.#namesakes.set(seller.externalId, before.advertiserId);
  }

  /** A feed of the whole catalog leaves alone the sellers who have a feed of their own. */
  async #addMissing(): Promise<void> {
    const { caller } = this;
    const { advertiserId } = this.options;
    const tenantId = caller.tenant.id;
    const feeds = await read(caller, (tx) => tx.feed.findMany({ where: { tenantId, fullSync: true } }));
    const others = feeds.flatMap((feed) => feed.advertiserId ?? []);
    const isInScope = advertiserId
      ? sql`advertiser_id = ${advertiserId}::uuid`
      : sql`advertiser_id <> ALL(${others}::uuid[])`;
    const listed = inBatches<{ id: string }>(IDS_AT_A_TIME, (last) =>
      read(caller, (tx) =>
        queryInIndexOrder(
          tx,
          () => tx.$queryRaw<{ id: string }[]>`
            SELECT product_id AS id FROM products WHERE tenant_id = ${tenantId}::uuid AND ${isInScope} AND withdrawal IS NULL
              ${last ? sql`AND product_id > ${last.id}` : empty}
            ORDER BY product_id LIMIT ${IDS_AT_A_TIME}`,
        ),
      ),
    );
    for await (const products of listed) {
      this.listedCount += products.length;
      const missing = products.filter(({ id }) => this.#seen.markOf(id) === undefined);
      for (const some of chunks(missing, PIECE_SIZE))
        await this.#add(some.map(({ id }) => ({ row: 0, productId: id, isMissing: true })));
    }
  }
}
