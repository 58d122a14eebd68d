import type { Advertiser } from '../../../advertisers/advertisers.js';
import { DEFAULT_CAMPAIGN_NAME } from '../../../advertisers/save-advertisers.js';
import type { Campaign } from '../../../campaigns/campaigns.js';
import { blankCampaign, type CampaignRevision, saveCampaigns } from '../../../campaigns/save-campaigns.js';
import { chunks, distinct, groupBy, indexBy } from '../../../core/collections.js';
import { badRow } from '../../../files/refusals.js';
import type { Change } from '../../../tenants/change.js';
import type { FileCampaign } from '../read/types.js';
import { campaignKey, CHUNK, type ImportJob } from './job.js';

/** Reads all the advertisers' campaigns of these names, and returns a way to find one. */
async function readStanding(change: Change, advertisers: readonly Advertiser[], names: string[]) {
  const advertiserId = { in: advertisers.map(({ id }) => id) };
  const stored = await change.tx.campaign.findMany({
    where: {
      tenantId: change.tenantId,
      OR: [{ advertiserId, name: { in: names } }, { id: { in: advertisers.map((one) => one.defaultCampaignId) } }],
    },
  });
  // A dry run has not stored the default campaigns of its new advertisers.
  const storedIds = new Set(stored.map(({ id }) => id));
  const unstored = advertisers
    .filter(({ defaultCampaignId }) => !storedIds.has(defaultCampaignId))
    .map(({ id, defaultCampaignId }) => ({
      ...blankCampaign(change, id, DEFAULT_CAMPAIGN_NAME),
      id: defaultCampaignId,
    }));
  const byKey = indexBy([...stored, ...unstored], (campaign) => campaignKey(campaign.advertiserId, campaign.name));
  return ({ id }: Advertiser, name: string) => byKey.get(campaignKey(id, name));
}

const hasTwoBudgets = (row: FileCampaign) =>
  row.dailyBudgetMicros !== undefined && row.lifetimeBudgetMicros !== undefined;

/** A campaign has one budget. Of two, the lifetime one holds, as it bounds all that she can spend. */
function budgetOf({ lifetimeBudgetMicros, dailyBudgetMicros }: FileCampaign, standing: Campaign): Partial<Campaign> {
  const budgetMicros = lifetimeBudgetMicros ?? dailyBudgetMicros;
  if (budgetMicros === undefined) return {};
  const budgetPeriod = lifetimeBudgetMicros === undefined ? 'DAY' : 'LIFETIME';
  return { budgetMicros, budgetPeriod, budgetPacing: standing.budgetMicros === null ? 'EVEN' : standing.budgetPacing };
}

/** What the file does not give stays. An end that has passed is taken, since it keeps the campaign from serving. */
function revised(standing: Campaign, row: FileCampaign, { defaultCampaignId }: Advertiser): Campaign {
  const status = row.status ?? standing.status;
  if (status === 'ARCHIVED') return { ...standing, status: standing.id === defaultCampaignId ? 'PAUSED' : status };
  const startsOn = row.startDay ? new Date(row.startDay) : standing.startsOn;
  const endsOn = row.endDay ? new Date(row.endDay) : standing.endsOn;
  if (startsOn && endsOn && endsOn < startsOn) {
    throw badRow(row.row, 'wouldEndBeforeStart', { campaign: row.name });
  }
  return { ...standing, status, startsOn, endsOn, ...budgetOf(row, standing) };
}

/** Works out what becomes of the file's campaigns, and writes nothing. Their advertisers must be known. */
export async function planCampaigns(change: Change, job: ImportJob): Promise<CampaignRevision[]> {
  const revisions: CampaignRevision[] = [];
  const rows = job.file.campaigns.filter(({ advertiser }) => job.advertisers.has(advertiser));
  const advertiserOf = (row: FileCampaign) => job.advertisers.get(row.advertiser)!;
  for (const some of chunks(rows, CHUNK)) {
    const find = await readStanding(change, distinct(some.map(advertiserOf)), distinct(some.map(({ name }) => name)));
    for (const row of some) {
      const advertiser = advertiserOf(row);
      const before = find(advertiser, row.name);
      if (!before && row.status === 'ARCHIVED') continue;
      const after = revised(before ?? blankCampaign(change, advertiser.id, row.name), row, advertiser);
      if (hasTwoBudgets(row)) job.warnings.count('twoBudgets', row.row);
      job.campaigns.set(campaignKey(row.advertiser, row.name), after);
      revisions.push({ advertiserName: advertiser.name, before, after });
    }
  }
  return revisions;
}

export async function storeCampaigns(change: Change, { counts }: ImportJob, revisions: CampaignRevision[]) {
  // An advertiser's campaigns go together, so that a dry run too sees whether they pass her limit.
  const byAdvertiser = [...groupBy(revisions, ({ after }) => after.advertiserId).values()];
  for (const some of chunks(byAdvertiser, CHUNK)) {
    for (const { before } of await saveCampaigns(change, some.flat())) {
      counts[before ? 'changedCampaignCount' : 'createdCampaignCount']++;
    }
    await change.writeNotes();
  }
}
