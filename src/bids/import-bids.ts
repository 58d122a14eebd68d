import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { type Advertiser, refuseIfArchived, requireAdvertiser } from '../advertisers/advertisers.js';
import { checkMaySetAllowances } from '../advertisers/allowances.js';
import { blankAdvertiser, saveAdvertisers } from '../advertisers/save-advertisers.js';
import { chunks, indexBy } from '../core/collections.js';
import { badInput, conflict } from '../core/errors.js';
import * as input from '../core/input.js';
import { checkLimit } from '../core/limits.js';
import { AllowancePeriod, type Bid, jsonOf, Period } from '../db/prisma.js';
import { type Caller, forbidden, read } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import { type BidFile, type FileAdvertiser, type FileBid, readBidFile } from './file/read-bid-file.js';
import { saveBids, withAmount } from './save-bids.js';

export type ImportedBid = FileBid;

const FILE = ['input', 'fileBase64'];
const CHUNK = 1000;
const PREVIEW_SIZE = 20;

const importArgs = input.withInput({
  fileBase64: z.string(),
  advertiserId: input.optional(input.id),
  dryRun: input.orDefault(z.boolean(), false),
  advertiserColumn: input.optional(input.text),
  keywordColumn: input.optional(input.text),
  bidColumn: input.optional(input.text),
  decimalMark: input.optional(z.enum(['POINT', 'COMMA'])),
  encoding: input.optional(input.text),
  sheet: input.optional(input.text),
  defaultMatchType: input.optional(input.matchType),
  allowancePeriod: input.optional(z.enum(AllowancePeriod)),
  budgetPeriod: input.optional(z.enum(Period)),
});

function decode(base64: string): Buffer {
  // Node's decoder skips what it does not know, which would turn a plain CSV into noise.
  if (/[^\w+/=\r\n-]|=[^=\r\n]/.test(base64))
    throw badInput(FILE, "This is not base64. Encode the file's bytes first.");
  const bytes = Buffer.from(base64, 'base64');
  checkLimit('importBytes', bytes.length, FILE);
  return bytes;
}

function checkPermissions(caller: Caller, { bids, advertisers }: BidFile): void {
  if (advertisers.some((advertiser) => advertiser.allowance)) checkMaySetAllowances(caller, FILE);
  if (caller.role !== 'ADMIN' && bids.some((bid) => bid.qualityPpm !== undefined)) {
    throw forbidden('Only an admin sets quality. Remove that column.', FILE);
  }
}

const noCounts = () => ({
  createdBidCount: 0,
  changedBidCount: 0,
  createdAdvertiserCount: 0,
  changedAllowanceCount: 0,
  changedBudgetCount: 0,
});

/** Writes a file in pieces, and counts what it changes. */
class Importer {
  readonly counts = noCounts();
  readonly #advertiserIds = new Map<string, string>();

  constructor(private readonly change: Change) {}

  async store({ advertisers, bids }: BidFile): Promise<void> {
    for (const some of chunks(advertisers, CHUNK)) {
      await this.#storeAdvertisers(some);
      await this.change.writeNotes();
    }
    for (const some of chunks(bids, CHUNK)) {
      await this.#storeBids(some);
      await this.change.writeNotes();
    }
  }

  async #storeAdvertisers(rows: FileAdvertiser[]): Promise<void> {
    const { change, counts } = this;
    const where = { tenantId: change.tenantId, name: { in: rows.map((row) => row.name) } };
    const known = indexBy(await change.tx.advertiser.findMany({ where }), (advertiser) => advertiser.name);
    const revisions = rows.map(({ name, allowance, budget }) => {
      const before = known.get(name);
      if (before) refuseIfArchived(before, FILE);
      else counts.createdAdvertiserCount++;
      const after: Advertiser = {
        ...(before ?? blankAdvertiser(change, newId(), name)),
        ...(allowance && { allowanceMicros: allowance.amountMicros, allowancePeriod: allowance.period }),
        ...(budget && { budgetMicros: budget.amountMicros, budgetPeriod: budget.period }),
      };
      this.#advertiserIds.set(name, after.id);
      return { before, after };
    });
    const { allowanceCount, budgetCount } = await saveAdvertisers(change, revisions);
    counts.changedAllowanceCount += allowanceCount;
    counts.changedBudgetCount += budgetCount;
  }

  async #storeBids(rows: FileBid[]): Promise<void> {
    const wanted = rows.map((row) => ({ ...row, advertiserId: this.#advertiserIds.get(row.advertiser)! }));
    const known = indexBy(await this.#standingBids(wanted), identityOf);
    const revisions = wanted.map((row) => {
      const before = known.get(identityOf(row));
      const after = withAmount(this.change, before, row);
      if (row.qualityPpm !== undefined) after.qualityPpm = row.qualityPpm;
      if (row.paused !== undefined) after.status = row.paused ? 'PAUSED' : 'ACTIVE';
      return { advertiserName: row.advertiser, before, after };
    });
    for (const { before } of await saveBids(this.change, revisions)) {
      this.counts[before ? 'changedBidCount' : 'createdBidCount']++;
    }
  }

  async #standingBids(wanted: Identity[]): Promise<Bid[]> {
    const { tx, tenantId } = this.change;
    const found = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM json_to_recordset(${jsonOf(wanted)}::json) AS w ("advertiserId" uuid, keyword text, "matchType" match_type),
      LATERAL (
        SELECT id FROM bids WHERE tenant_id = ${tenantId}::uuid
          AND (advertiser_id, keyword, match_type) = (w."advertiserId", w.keyword, w."matchType") LIMIT 1
      ) AS bid`;
    return found.length === 0 ? [] : tx.bid.findMany({ where: { tenantId, id: { in: found.map(({ id }) => id) } } });
  }
}

type Identity = Pick<Bid, 'advertiserId' | 'keyword' | 'matchType'>;

const identityOf = ({ advertiserId, matchType, keyword }: Identity) => `${advertiserId} ${matchType} ${keyword}`;

class DryRunOver extends Error {}

/** A dry run does all that an import does and then rolls back, so the two cannot disagree. */
export async function importBids(caller: Caller, args: z.input<typeof importArgs>) {
  const { fileBase64, dryRun, advertiserId = caller.advertiserId, ...options } = input.parse(importArgs, args).input;
  const owner =
    advertiserId &&
    (await read(caller, (tx) => requireAdvertiser(tx, caller, advertiserId, ['input', 'advertiserId'])));
  const singleAdvertiser = owner ? owner.name : undefined;
  const file = await readBidFile(decode(fileBase64), {
    ...options,
    currency: caller.tenant.currency,
    singleAdvertiser,
  });
  checkPermissions(caller, file);

  let counts = noCounts();
  try {
    await applyChange(caller, async (change) => {
      if (owner && (await requireAdvertiser(change.tx, caller, owner.id, FILE)).name !== owner.name) {
        throw conflict(FILE, 'The advertiser was renamed while the file was being read. Import it again.');
      }
      const importer = new Importer(change);
      await importer.store(file);
      counts = importer.counts;
      if (dryRun) throw new DryRunOver();
    });
  } catch (error) {
    if (!(error instanceof DryRunOver)) throw error;
  }
  return {
    ...counts,
    dryRun,
    bidCount: file.bids.length,
    warnings: file.warnings,
    preview: file.bids.slice(0, PREVIEW_SIZE),
  };
}
