import { refuseIfCampaignArchived } from '../../../campaigns/campaigns.js';
import { limitExceeded } from '../../../core/limits.js';
import { FILE_PATH } from '../../../files/refusals.js';
import type { Change } from '../../../tenants/change.js';
import { storedSpelling } from '../../../words/spelling.js';
import type { BidKey } from '../../../bids/bid-key.js';
import { isLive } from '../../../bids/bids.js';
import type { Family } from '../../../bids/families.js';
import type { FileBid } from '../read/types.js';
import { readRulings } from '../../../bids/ruling-book.js';
import { type BidRevision, roomForBids, saveBids } from '../../../bids/save-bids.js';
import { familiesOf, type Row, type Stop } from './families.js';
import { campaignKey, type ImportJob } from './job.js';
import { rateUnlisted, takeRatings } from './ratings.js';

function keyOf(job: ImportJob, row: Row): BidKey | undefined {
  const campaignId = job.campaignIdOf(row);
  if (!campaignId) return undefined;
  const { keyword, matchType, productId } = row;
  const spelling = storedSpelling(keyword, row.spelling);
  return { advertiser: job.advertisers.get(row.advertiser)!, campaignId, keyword, spelling, matchType, productId };
}

function stopBid(family: Family, key: BidKey, { status }: Stop): void {
  const bid = family.find(key);
  if (bid && bid.status !== 'ARCHIVED') family.put({ ...bid, status });
}

function setBid(job: ImportJob, family: Family, key: BidKey, row: FileBid): void {
  const campaign = row.campaign && job.campaigns.get(campaignKey(row.advertiser, row.campaign));
  if (campaign) refuseIfCampaignArchived(campaign, FILE_PATH);
  const { productId } = row;
  if (productId && !family.find(key)) job.newPromotions.push({ row: row.row, advertiser: row.advertiser, productId });
  const bid = family.withAmount(key, row.amountMicros);
  // Its paused campaign holds such a bid back, and resuming the campaign then resumes it, as where the file came from.
  const waitsForCampaign = row.isPausedByCampaign && campaign && campaign.status === 'PAUSED';
  if (row.status && !waitsForCampaign) bid.status = row.status;
  family.put(bid);
}

function applyRows(job: ImportJob, family: Family, rows: Row[]): BidRevision[] {
  for (const row of rows) {
    const key = keyOf(job, row);
    if (!key) continue;
    if ('amountMicros' in row) setBid(job, family, key, row);
    else stopBid(family, key, row);
  }
  return family.revisions();
}

/** The rows that stop a keyword which stays live in a campaign that they do not speak of. */
function stoppedButLiveElsewhere(job: ImportJob, rows: Row[], revisions: BidRevision[]): Row[] {
  const stopped = rows.filter(({ status }) => status === 'PAUSED' || status === 'ARCHIVED');
  if (stopped.length === 0) return [];
  const listed = new Set(rows.map((row) => `${job.campaignIdOf(row)} ${row.matchType} ${row.productId ?? ''}`));
  const unlisted = revisions.filter(
    ({ after }) => isLive(after) && !listed.has(`${after.campaignId} ${after.matchType} ${after.productId}`),
  );
  const live = new Set(unlisted.map(({ after }) => `${after.matchType} ${after.productId}`));
  return stopped.filter(({ matchType, productId = '' }) => live.has(`${matchType} ${productId}`));
}

function count({ counts }: ImportJob, { before, after }: BidRevision): void {
  counts[before ? 'changedBidCount' : 'createdBidCount']++;
  if (!before || before.status === after.status) return;
  if (after.status === 'PAUSED') counts.pausedBidCount++;
  if (after.status === 'ARCHIVED') counts.archivedBidCount++;
}

/** Makes, changes, pauses and archives bids. Their advertisers and campaigns must be known. */
export async function storeBids(change: Change, job: ImportJob): Promise<void> {
  const room = Math.max(0, await roomForBids(change));
  const book = await readRulings(change, [...job.advertisers.values()]);
  const hasNewRatings = takeRatings(change, job, book);
  for await (const some of familiesOf(change, job, book)) {
    const revisions = some.flatMap(({ rows, family }) => {
      const ofFamily = applyRows(job, family, rows);
      for (const { row } of stoppedButLiveElsewhere(job, rows, ofFamily)) job.warnings.count('liveElsewhere', row);
      return ofFamily;
    });
    for (const revision of await saveBids(change, revisions)) count(job, revision);
    if (job.counts.createdBidCount > room) throw limitExceeded('advertiserBids', FILE_PATH);
    await change.writeNotes();
  }
  if (!hasNewRatings || book.language === null) return;
  for await (const revision of rateUnlisted(change, job, book)) count(job, revision);
}
