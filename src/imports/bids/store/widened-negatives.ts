import type { Advertiser } from '../../../advertisers/advertisers.js';
import { groupBy, inBatches } from '../../../core/collections.js';
import type { Change } from '../../../tenants/change.js';
import { storedMatchFormFor } from '../../../words/match-form.js';
import { type Bid, queryKeywordBids } from '../../../bids/bids.js';
import type { FileNegative } from '../read/types.js';
import { KeywordIndex } from '../../../bids/keyword-index.js';
import { inMatchForm, type Keyword } from '../../../bids/matching.js';
import { CHUNK, type ImportJob } from './job.js';

const bidKey = (campaignId: string | undefined, { keyword, matchType }: Keyword) =>
  `${campaignId} ${matchType} ${keyword}`;

/** The reader has checked the negatives against the bids that the file lists. */
function listedBids(job: ImportJob): Set<string> {
  const { bids, removed, pausedWithoutBid } = job.file;
  return new Set([...bids, ...removed, ...pausedWithoutBid].map((row) => bidKey(job.campaignIdOf(row), row)));
}

async function* liveBidsOf({ tx, tenantId }: Change, { id }: Advertiser): AsyncGenerator<Bid> {
  const where = { tenantId, advertiserId: id, status: 'ACTIVE' as const, blockReason: null };
  for await (const bids of inBatches<Bid>(CHUNK, (last) => queryKeywordBids(tx, where, last, CHUNK))) yield* bids;
}

/** Those of the widened negatives that would match the very words of a live bid which the file does not list. */
export async function findBlocking(change: Change, job: ImportJob, widened: readonly FileNegative[]) {
  const blocking = new Set<FileNegative>();
  if (widened.length === 0) return blocking;
  const formOf = storedMatchFormFor(change.caller.tenant.language);
  const listed = listedBids(job);
  const reaches = (row: FileNegative, bid: Bid) =>
    row.campaign === undefined || job.campaignIdOf(row) === bid.campaignId;

  for (const [name, rows] of groupBy(widened, ({ advertiser }) => advertiser)) {
    const index = new KeywordIndex<FileNegative>();
    for (const row of rows) index.add(inMatchForm(row, formOf), row);
    for await (const bid of liveBidsOf(change, job.advertisers.get(name)!)) {
      if (listed.has(bidKey(bid.campaignId, bid))) continue;
      for (const row of index.matching(formOf(bid.keyword))) if (reaches(row, bid)) blocking.add(row);
    }
  }
  return blocking;
}
