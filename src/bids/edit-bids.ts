import { z } from 'zod';
import { type Advertiser, claimAdvertiser } from '../advertisers/advertisers.js';
import { refuseIfCampaignArchived, requireCampaign, requireOpenCampaign } from '../campaigns/campaigns.js';
import { promote } from '../catalog/products.js';
import { badInput, notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { limitExceeded } from '../core/limits.js';
import type { Bid } from '../db/prisma.js';
import { type Caller, visibleTo } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import { type GivenKeyword, givenKeyword, takenLiterally, withMarksRead } from '../words/given-keyword.js';
import { type Ad, adInput } from './ads.js';
import { type BidKey, findBid, onProduct, withAmount } from './bid-key.js';
import { targetOf } from './bid-target.js';
import { tryToReprice } from './reprice.js';
import { readRulings } from './ruling-book.js';
import { adFacts, type BidRevision, roomForBids, saveOneBid } from './save-bids.js';

async function saveWithAd(change: Change, revision: BidRevision, ad: Ad | null): Promise<Bid> {
  const bid = revision.after;
  const { tx, tenantId } = change;
  // A bid that has an ad always has its latest one.
  const latest = await tx.ad.findFirst({ where: { tenantId, bidId: bid.id }, orderBy: { version: 'desc' } });
  const facts = { before: adFacts(bid.adVersion > 0 ? latest : null), after: adFacts(ad) };
  if (JSON.stringify(facts.before) === JSON.stringify(facts.after)) return saveOneBid(change, revision);

  const version = ad ? (latest?.version ?? 0) + 1 : 0;
  const saved = await saveOneBid(change, { ...revision, after: { ...bid, adVersion: version }, adFacts: facts });
  if (ad) await tx.ad.create({ data: { tenantId, bidId: bid.id, version, ...ad } });
  return saved;
}

async function campaignIdFor(change: Change, advertiser: Advertiser, named: string | undefined) {
  if (named === undefined) return advertiser.defaultCampaignId;
  return (await requireOpenCampaign(change, advertiser.id, named, ['input', 'campaignId'])).id;
}

/** The bid that a keyword names: one that stands under its very text, marks and all, or else what its marks say. */
async function findPlace(
  change: Change,
  place: Pick<BidKey, 'advertiser' | 'campaignId' | 'productId'>,
  given: GivenKeyword,
) {
  const literalKey = { ...place, ...takenLiterally(given, 'EXACT') };
  const literal = await findBid(change, literalKey);
  if (literal && literal.status !== 'ARCHIVED') return { key: literalKey, standing: literal };

  const path = ['input', 'keyword'];
  const { isNegative, ...marked } = withMarksRead(given, 'EXACT', path);
  if (isNegative) throw badInput(path, 'A minus marks a negative keyword. To bid on this text, put it in [brackets].');
  const key = { ...place, ...marked };
  const isLiteral = key.keyword === literalKey.keyword && key.matchType === literalKey.matchType;
  return { key, standing: isLiteral ? literal : await findBid(change, key) };
}

async function revise(change: Change, before: Bid | undefined, key: BidKey, amount: number): Promise<BidRevision> {
  const { advertiser, productId } = key;
  if (productId) await promote(change, advertiser.id, [{ productId, path: ['input', 'productId'] }]);
  const after = withAmount(change, before, key, amount);
  if (before) return { advertiserName: advertiser.name, before, after };

  if ((await roomForBids(change)) < 1) throw limitExceeded('advertiserBids');
  const book = await readRulings(change, [advertiser], targetOf(after));
  return { advertiserName: advertiser.name, before, after: book.applyTo(after) };
}

const newBid = input.withInput({
  advertiserId: input.id,
  campaignId: input.optional(input.id),
  ...givenKeyword.shape,
  amount: input.bidMicros,
  productId: input.optional(input.productId),
  ad: adInput.nullish(),
});

export async function setBid(caller: Caller, args: z.input<typeof newBid>): Promise<Bid> {
  const { advertiserId, campaignId, amount, productId, ad, ...given } = input.parse(newBid, args).input;
  const literally = { advertiserId, campaignId, productId, ...takenLiterally(given, 'EXACT') };
  const repriced = ad === undefined && (await tryToReprice(caller, literally, amount));
  if (repriced) return repriced;
  return applyChange(caller, async (change) => {
    const advertiser = await claimAdvertiser(change, advertiserId, ['input', 'advertiserId']);
    const place = { advertiser, productId, campaignId: await campaignIdFor(change, advertiser, campaignId) };
    const { key, standing } = await findPlace(change, place, given);
    const revision = await revise(change, standing, key, amount);
    return ad === undefined ? saveOneBid(change, revision) : saveWithAd(change, revision, ad);
  });
}

const newProductBid = input.withInput({ campaignId: input.id, productId: input.productId, amount: input.bidMicros });

export async function setProductBid(caller: Caller, args: z.input<typeof newProductBid>): Promise<Bid> {
  const { campaignId, productId, amount } = input.parse(newProductBid, args).input;
  const place = { campaignId, ...onProduct(productId) };
  const repriced = await tryToReprice(caller, place, amount);
  if (repriced) return repriced;
  const path = ['input', 'campaignId'];
  return applyChange(caller, async (change) => {
    const campaign = await requireCampaign(change.tx, caller, campaignId, path);
    const advertiser = await claimAdvertiser(change, campaign.advertiserId, path);
    refuseIfCampaignArchived(campaign, path);
    const key: BidKey = { advertiser, ...place };
    return saveOneBid(change, await revise(change, await findBid(change, key), key, amount));
  });
}

/** A standing bid that a change is about to edit, and its advertiser. */
export async function claimBid(change: Change, id: string, path = ['input', 'id']) {
  const bid = await change.tx.bid.findFirst({ where: { ...visibleTo(change.caller), id } });
  if (!bid) throw notFound(path, 'bid');
  const advertiser = await claimAdvertiser(change, bid.advertiserId, path);
  return { advertiser, bid };
}

export function setBidStatus(caller: Caller, args: z.input<typeof input.statusChange>): Promise<Bid> {
  const { id, status } = input.parse(input.statusChange, args).input;
  return applyChange(caller, async (change) => {
    const { advertiser, bid } = await claimBid(change, id);
    return saveOneBid(change, { advertiserName: advertiser.name, before: bid, after: { ...bid, status } });
  });
}
