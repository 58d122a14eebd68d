import { requireAdvertiser } from '../../../advertisers/advertisers.js';
import { SellerBook } from '../../../advertisers/sellers.js';
import { ProductWriter } from '../../../catalog/save-products.js';
import { fileWarning } from '../../../files/warnings.js';
import { type Caller, read } from '../../../tenants/caller.js';
import { applyChange } from '../../../tenants/change.js';
import { type EditBatch, type FeedEdit, type FeedRules, revise } from './edits.js';
import { Plan, type PlanOptions } from './plan.js';
import type { ProductImport } from './report.js';
import { Scratch } from './scratch.js';

export interface StoreOptions extends PlanOptions {
  dryRun: boolean;
  /** An admin's word that so many may be withdrawn, however unusual that is. */
  allowWithdrawals?: number;
  /** Otherwise each piece is a change of its own, and the tenant's other changes take their turns between them. */
  inOneChange?: boolean;
  onStored?(editCount: number): Promise<void>;
}

const USUAL_SHARE = 0.1;
/** In a small catalog, a few products are a large share. */
const USUAL_COUNT = 10;

/** As it would be if the file were cut off, or the shop's export had half failed. */
const isUnusual = (missing: number, listed: number) =>
  missing > listed / 2 || (missing > USUAL_COUNT && missing > USUAL_SHARE * listed);

/** The products may have changed since the plan was made, so each edit is worked out again, in its turn. */
const store = (caller: Caller, pieces: () => AsyncIterable<FeedEdit[]> | FeedEdit[][], rules: FeedRules) =>
  applyChange(caller, async (change) => {
    const [sellers, writer] = [new SellerBook(), new ProductWriter(change)];
    for await (const edits of pieces()) {
      await writer.save((await revise(change, sellers, edits, rules)).revisions);
      await change.writeNotes();
    }
    writer.note();
  });

async function carryOut(caller: Caller, { edits }: Plan, options: StoreOptions): Promise<void> {
  if (options.inOneChange) return store(caller, () => edits.pieces(), options);
  let storedCount = 0;
  for await (const piece of edits.pieces()) {
    await store(caller, () => [piece], options);
    await options.onStored?.((storedCount += piece.length));
  }
}

/**
 * Reads all of a feed before it stores any, so one that cannot be read changes nothing. It then stores what differs, and
 * the withdrawals last. If that is cut off, each product is whole, and the same feed once more does the rest.
 */
export async function storeFeed(
  caller: Caller,
  open: () => AsyncIterable<EditBatch>,
  options: StoreOptions,
): Promise<ProductImport> {
  const { advertiserId, dryRun, allowWithdrawals = 0 } = options;
  if (advertiserId) await read(caller, (tx) => requireAdvertiser(tx, caller, advertiserId, ['input', 'advertiserId']));
  return Scratch.during(async (scratch) => {
    const plan = await Plan.make(caller, open, options, scratch);
    const { result } = plan.report;
    const missing = result.withdrawnProductCount;
    const waiting = missing > allowWithdrawals && isUnusual(missing, plan.listedCount);
    if (waiting) result.warningMessages.push(fileWarning('unusualWithdrawals', { missing, listed: plan.listedCount }));
    if (!dryRun && !waiting && plan.edits.length > 0) await carryOut(caller, plan, options);
    return { ...result, warnings: result.warningMessages.map(({ text }) => text), dryRun, waiting };
  });
}
