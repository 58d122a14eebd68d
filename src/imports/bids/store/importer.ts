import { type Advertiser, refuseIfArchived, requireAdvertiser } from '../../../advertisers/advertisers.js';
import { addBlankCampaigns, type CampaignRevision } from '../../../campaigns/save-campaigns.js';
import { FILE_PATH, refusal } from '../../../files/refusals.js';
import type { Caller } from '../../../tenants/caller.js';
import { applyChange, type Change, rehearseChange } from '../../../tenants/change.js';
import { applyLongChange } from '../../../tenants/long-change.js';
import type { BidFile } from '../read/types.js';
import { storeAdvertisers } from './advertisers.js';
import { storeBids } from './bids.js';
import { planCampaigns, storeCampaigns } from './campaigns.js';
import { ImportJob } from './job.js';
import { type ListEdit, planNegatives, storeNegatives } from './negatives.js';
import { promoteProducts } from './products.js';
import { type ImportSummary, summaryOf } from './summary.js';

/** An advertiser's file with more keywords than this is stored while the tenant's other changes go on. */
const MOST_KEYWORDS_IN_TURN = 1000;

/** A widened negative keyword is checked against all her bids, however few the file has. */
const mayTakeLong = ({ bids, removed, pausedWithoutBid, negatives }: BidFile) =>
  bids.length + removed.length + pausedWithoutBid.length > MOST_KEYWORDS_IN_TURN ||
  negatives.some(({ isWidened }) => isWidened);

async function checkOwnerIsAsRead({ tx, caller }: Change, owner: Advertiser): Promise<Advertiser> {
  const current = await requireAdvertiser(tx, caller, owner.id, FILE_PATH);
  refuseIfArchived(current, FILE_PATH);
  if (current.name === owner.name) return current;
  throw refusal('CONFLICT', FILE_PATH, 'advertiserRenamed');
}

async function storeInTurn(change: Change, file: BidFile, owner: Advertiser | undefined): Promise<ImportSummary> {
  if (owner) await checkOwnerIsAsRead(change, owner);
  const job = new ImportJob(file);
  await storeAdvertisers(change, job);
  await storeCampaigns(change, job, await planCampaigns(change, job));
  await storeNegatives(change, job, await planNegatives(change, job));
  await storeBids(change, job);
  await promoteProducts(change, job);
  return summaryOf(job, [change]);
}

/** Her campaigns and lists cannot change between the two parts, as `bulk` has claimed her. */
function storeAside(caller: Caller, file: BidFile, owner: Advertiser): Promise<ImportSummary> {
  let done: { bulk: Change; job: ImportJob; campaigns: CampaignRevision[]; negatives: ListEdit[] };
  return applyLongChange(caller, owner.id, {
    async bulk(change) {
      const job = new ImportJob(file);
      job.advertisers.set(owner.name, await checkOwnerIsAsRead(change, owner));
      const campaigns = await planCampaigns(change, job);
      const negatives = await planNegatives(change, job);
      await addBlankCampaigns(change, campaigns);
      await storeBids(change, job);
      done = { bulk: change, job, campaigns, negatives };
    },
    async last(change) {
      const { bulk, job, campaigns, negatives } = done;
      await storeAdvertisers(change, job);
      await storeCampaigns(change, job, campaigns);
      await storeNegatives(change, job, negatives);
      await promoteProducts(change, job);
      return summaryOf(job, [change, bulk]);
    },
  });
}

/** A dry run goes through all that an import does but the writing, so the two cannot disagree. */
export function storeFile(caller: Caller, file: BidFile, owner: Advertiser | undefined, dryRun: boolean) {
  if (owner && !dryRun && mayTakeLong(file)) return storeAside(caller, file, owner);
  return (dryRun ? rehearseChange : applyChange)(caller, (change) => storeInTurn(change, file, owner));
}
