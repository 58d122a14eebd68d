import { z } from 'zod';
import { type Advertiser, claimAdvertiser } from '../advertisers/advertisers.js';
import { appendNegatives } from '../advertisers/negative-keywords.js';
import { addCampaign, type Campaign, newCampaign, requireOpenCampaign } from '../campaigns/campaigns.js';
import { campaignSubject } from '../campaigns/save-campaigns.js';
import { promote } from '../catalog/products.js';
import { distinct, groupBy } from '../core/collections.js';
import * as input from '../core/input.js';
import { limitExceeded, LIMITS } from '../core/limits.js';
import type { Bid } from '../db/prisma.js';
import type { Caller } from '../tenants/caller.js';
import { applyChange, type Change, rehearseChange } from '../tenants/change.js';
import { type BidList, type ListedBid, newBids, readBidList } from './bid-list.js';
import { productBidsOn, targetOf } from './bid-target.js';
import { Family, readFamilies } from './families.js';
import { readRulings, type RulingBook } from './ruling-book.js';
import { roomForBids, saveBids } from './save-bids.js';
import { saveBidsWithAd } from './shared-ad.js';

export interface ExistingBid {
  bid: Bid;
  givenAmount: number;
}

interface Place {
  advertiser: Advertiser;
  campaign: Campaign;
}

async function readProductFamilies(
  change: Change,
  advertiser: Advertiser,
  listed: readonly ListedBid[],
  book: RulingBook,
) {
  if (listed.length === 0) return [];
  const wanted = listed.map(({ productId, path }) => ({ productId, path: [...path, 'productId'] }));
  await promote(change, advertiser.id, wanted);
  const productIds = listed.map((bid) => bid.productId);
  const where = { tenantId: change.tenantId, advertiserId: advertiser.id, ...productBidsOn(productIds) };
  const members = groupBy(await change.tx.bid.findMany({ where }), (bid) => bid.productId);
  return listed.map((bid) => new Family(change, advertiser, members.get(bid.productId) ?? [], book));
}

/** Puts each bid in its family, and tells which are added and which the campaign has. */
async function placeBids(change: Change, { advertiser, campaign }: Place, list: BidList, replace: boolean) {
  const keywordKeys = list.keywordBids.map(({ keyword }) => ({ advertiser, keyword }));
  const book = await readRulings(change, [advertiser]);
  const families = [
    ...(await readFamilies(change, keywordKeys, book)),
    ...(await readProductFamilies(change, advertiser, list.productBids, book)),
  ];
  const addedIds = new Set<string>();
  const existing: ExistingBid[] = [];
  [...list.keywordBids, ...list.productBids].forEach((listed, index) => {
    const family = families[index]!;
    const key = { ...listed, advertiser, campaignId: campaign.id };
    const [standing, bid] = [family.find(key), family.withAmount(key, listed.amountMicros)];
    const isNew = !standing || standing.status === 'ARCHIVED';
    if (isNew) addedIds.add(bid.id);
    else existing.push({ bid: standing, givenAmount: listed.amountMicros });
    if (isNew || replace) family.put(bid);
  });
  return { revisions: distinct(families).flatMap((family) => family.revisions()), addedIds, existing };
}

async function storeList(change: Change, place: Place, list: BidList, replace = false) {
  const { revisions, addedIds, existing } = await placeBids(change, place, list, replace);
  const createdCount = revisions.filter(({ before }) => !before).length;
  if (createdCount > 0 && createdCount > (await roomForBids(change))) throw limitExceeded('advertiserBids');

  const isNewOnKeyword = (bid: Bid) => targetOf(bid).kind === 'KEYWORD' && addedIds.has(bid.id);
  const showingAd = new Set(revisions.filter(({ after }) => list.ad && isNewOnKeyword(after)));
  if (list.ad) await saveBidsWithAd(change, [...showingAd], list.ad);
  await saveBids(
    change,
    revisions.filter((revision) => !showingAd.has(revision)),
  );

  const owner = campaignSubject(place.advertiser.name, place.campaign);
  const differing = existing.filter(({ bid, givenAmount }) => Number(bid.amountMicros) !== givenAmount);
  return {
    addedCount: addedIds.size,
    replacedCount: replace ? differing.length : 0,
    addedNegativeCount: await appendNegatives(change, owner, list.negatives),
    existingCount: existing.length,
    existing: existing.slice(0, LIMITS.page.value),
  };
}

const moreBids = input.withInput({
  advertiserId: input.id,
  campaignId: input.optional(input.id),
  bids: newBids,
  replace: input.orDefault(z.boolean(), false),
  dryRun: input.orDefault(z.boolean(), false),
});

export function addBids(caller: Caller, args: z.input<typeof moreBids>) {
  const { advertiserId, campaignId, bids, replace, dryRun } = input.parse(moreBids, args).input;
  const list = readBidList(bids);
  return (dryRun ? rehearseChange : applyChange)(caller, async (change) => {
    const advertiser = await claimAdvertiser(change, advertiserId, ['input', 'advertiserId']);
    const id = campaignId ?? advertiser.defaultCampaignId;
    const campaign = await requireOpenCampaign(change, advertiser.id, id, ['input', 'campaignId']);
    return storeList(change, { advertiser, campaign }, list, replace);
  });
}

const campaignWithBids = input.withInput({ ...newCampaign.shape, bids: input.optional(newBids) });

/** In one change, so that a refused bid leaves no empty campaign behind. */
export function createCampaign(caller: Caller, args: z.input<typeof campaignWithBids>): Promise<Campaign> {
  const { bids, ...wanted } = input.parse(campaignWithBids, args).input;
  const list = bids && readBidList(bids);
  return applyChange(caller, async (change) => {
    const place = await addCampaign(change, wanted);
    if (list) await storeList(change, place, list);
    return place.campaign;
  });
}
