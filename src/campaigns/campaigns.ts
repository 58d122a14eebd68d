import { z } from 'zod';
import { type Advertiser, claimAdvertiser, scopedAdvertiserId } from '../advertisers/advertisers.js';
import { NO_BUDGET } from '../advertisers/budgeted.js';
import { negativeKeywordList, saveGivenNegatives } from '../advertisers/negative-keywords.js';
import { dayOf, localTime } from '../core/calendar.js';
import { badInput, conflict, type InputPath, notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager, type Window } from '../core/paging.js';
import { type Campaign, Pacing, Period, type Prisma, type Tx } from '../db/prisma.js';
import { type Caller, read, visibleTo } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import type { GivenKeyword } from '../words/given-keyword.js';
import { blankCampaign, campaignSubject, saveCampaigns } from './save-campaigns.js';

export type { Campaign };

export async function requireCampaign(tx: Tx, caller: Caller, id: string, path: InputPath): Promise<Campaign> {
  const campaign = await tx.campaign.findFirst({ where: { ...visibleTo(caller), id } });
  if (!campaign) throw notFound(path, 'campaign');
  return campaign;
}

export function refuseIfCampaignArchived({ name, status }: Campaign, path: InputPath): void {
  if (status === 'ARCHIVED')
    throw conflict(path, `The campaign "${name}" is archived. Make it active or paused first.`);
}

/** For a filter that may name an advertiser, a campaign or both. A campaign implies its advertiser. */
export async function scopeToCampaign(
  tx: Tx,
  caller: Caller,
  named: { advertiserId?: string; campaignId?: string },
  path: InputPath = [],
) {
  const advertiserId = await scopedAdvertiserId(tx, caller, named.advertiserId, [...path, 'advertiserId']);
  if (named.campaignId === undefined) return { advertiserId, campaignId: undefined };
  const campaign = await requireCampaign(tx, caller, named.campaignId, [...path, 'campaignId']);
  if (advertiserId && advertiserId !== campaign.advertiserId) throw notHers([...path, 'campaignId']);
  return { advertiserId: campaign.advertiserId, campaignId: campaign.id };
}

export const notHers = (path: InputPath) => badInput(path, 'The campaign belongs to another advertiser.');

/** One of an advertiser's campaigns, to which something is about to be added. */
export async function requireOpenCampaign({ tx, caller }: Change, advertiserId: string, id: string, path: InputPath) {
  const campaign = await requireCampaign(tx, caller, id, path);
  if (campaign.advertiserId !== advertiserId) throw notHers(path);
  refuseIfCampaignArchived(campaign, path);
  return campaign;
}

const date = input.day.transform((day) => new Date(day));

export const campaignBudget = z
  .object({ amount: input.amountMicros, period: z.enum(Period), pacing: input.orDefault(z.enum(Pacing), 'EVEN') })
  .transform(({ amount, period, pacing }) => ({ budgetMicros: amount, budgetPeriod: period, budgetPacing: pacing }));

function checkDates({ caller, at }: Change, before: Campaign | undefined, { startsOn, endsOn }: Campaign): void {
  if (!endsOn) return;
  if (startsOn && endsOn < startsOn) throw badInput(['input', 'endsOn'], 'The campaign would end before it starts.');
  const today = localTime(caller.tenant.timeZone, at.getTime()).day;
  if (dayOf(endsOn) < today && endsOn.getTime() !== before?.endsOn?.getTime()) {
    throw badInput(['input', 'endsOn'], `This day has passed. Give ${today} or later, or pause the campaign.`);
  }
}

export function refuseToArchiveDefault({ defaultCampaignId }: Advertiser, { id, status }: Campaign): void {
  if (status === 'ARCHIVED' && id === defaultCampaignId) {
    throw conflict(['input', 'status'], 'The default campaign takes the bids that name none. Pause it instead.');
  }
}

async function save(change: Change, advertiser: Advertiser, before: Campaign | undefined, after: Campaign) {
  const { tenantId, advertiserId, name } = after;
  checkDates(change, before, after);
  if (name !== before?.name && (await change.tx.campaign.count({ where: { tenantId, advertiserId, name } }))) {
    throw conflict(['input', 'name'], 'Another of her campaigns has this name. Choose a different one.');
  }
  refuseToArchiveDefault(advertiser, after);
  await saveCampaigns(change, [{ advertiserName: advertiser.name, before, after }]);
  return after;
}

const saveNegatives = (change: Change, advertiser: Advertiser, campaign: Campaign, given: GivenKeyword[]) =>
  saveGivenNegatives(change, campaignSubject(advertiser.name, campaign), given, ['input', 'negativeKeywords']);

export const newCampaign = z.object({
  advertiserId: input.id,
  name: input.name,
  startsOn: input.optional(date),
  endsOn: input.optional(date),
  budget: input.optional(campaignBudget),
  negativeKeywords: input.optional(negativeKeywordList),
});

export async function addCampaign(change: Change, wanted: z.output<typeof newCampaign>) {
  const { advertiserId, name, startsOn = null, endsOn = null, budget, negativeKeywords } = wanted;
  const advertiser = await claimAdvertiser(change, advertiserId, ['input', 'advertiserId']);
  const campaign = { ...blankCampaign(change, advertiser.id, name), startsOn, endsOn, ...budget };
  await save(change, advertiser, undefined, campaign);
  if (negativeKeywords) await saveNegatives(change, advertiser, campaign, negativeKeywords);
  return { advertiser, campaign };
}

/** The campaign that a change is about to edit, with its advertiser. */
export async function claimCampaign(change: Change, id: string, path: InputPath) {
  const campaign = await requireCampaign(change.tx, change.caller, id, path);
  return { campaign, advertiser: await claimAdvertiser(change, campaign.advertiserId, path) };
}

const campaignUpdate = input.withInput({
  id: input.id,
  name: input.optional(input.name),
  startsOn: date.nullish(),
  endsOn: date.nullish(),
  budget: campaignBudget.nullish(),
  negativeKeywords: input.optional(negativeKeywordList),
});

export function updateCampaign(caller: Caller, args: z.input<typeof campaignUpdate>): Promise<Campaign> {
  const { id, name, startsOn, endsOn, budget, negativeKeywords } = input.parse(campaignUpdate, args).input;
  return applyChange(caller, async (change) => {
    const { campaign: before, advertiser } = await claimCampaign(change, id, ['input', 'id']);
    refuseIfCampaignArchived(before, ['input', 'id']);
    const after = await save(change, advertiser, before, {
      ...before,
      name: name ?? before.name,
      ...(startsOn !== undefined && { startsOn }),
      ...(endsOn !== undefined && { endsOn }),
      ...(budget === null ? NO_BUDGET : budget),
    });
    if (negativeKeywords) await saveNegatives(change, advertiser, after, negativeKeywords);
    return after;
  });
}

export function setCampaignStatus(caller: Caller, args: z.input<typeof input.statusChange>): Promise<Campaign> {
  const { id, status } = input.parse(input.statusChange, args).input;
  return applyChange(caller, async (change) => {
    const { campaign, advertiser } = await claimCampaign(change, id, ['input', 'id']);
    return save(change, advertiser, campaign, { ...campaign, status });
  });
}

type Place = [name: string, id: string];

export const campaignPage = pager('campaigns', z.tuple([keyPart.text, keyPart.id]), ({ name, id }: Campaign): Place => [
  name,
  id,
]);

const byName = (where: Prisma.CampaignWhereInput, { after, take }: Window<Place>) => ({
  where: { ...where, OR: after && [{ name: { gt: after[0] } }, { name: after[0], id: { gt: after[1] } }] },
  orderBy: [{ name: 'asc' as const }, { id: 'asc' as const }],
  take,
});

const filter = z.object({
  advertiserId: input.optional(input.id),
  search: input.optional(input.text),
  status: input.listedStatus,
});

export function listCampaigns(caller: Caller, args: z.input<typeof filter> & PageArgs) {
  const { search, status, ...named } = input.parse(filter, args);
  const name = input.containing(search);
  return campaignPage(args, (window) =>
    read(caller, async (tx) => {
      const advertiserId = await scopedAdvertiserId(tx, caller, named.advertiserId, ['advertiserId']);
      return tx.campaign.findMany(byName({ tenantId: caller.tenant.id, advertiserId, status, name }, window));
    }),
  );
}

/** The same window of each advertiser's campaigns. */
export async function findCampaignsOf(caller: Caller, advertiserIds: string[], window: Window<Place>) {
  const advertisers = await read(caller, (tx) =>
    tx.advertiser.findMany({
      where: { tenantId: caller.tenant.id, id: { in: advertiserIds } },
      select: { id: true, campaigns: byName({ tenantId: caller.tenant.id, status: { not: 'ARCHIVED' } }, window) },
    }),
  );
  return new Map(advertisers.map(({ id, campaigns }) => [id, campaigns]));
}

export const findCampaigns = (caller: Caller, ids: string[]) =>
  read(caller, (tx) => tx.campaign.findMany({ where: { ...visibleTo(caller), id: { in: ids } } }));
