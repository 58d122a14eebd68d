import { z } from 'zod';
import { refuseIfArchived, requireAdvertiser, scopedAdvertiserId } from '../advertisers/advertisers.js';
import { MILLION } from '../core/decimal.js';
import { notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager, type Window } from '../core/paging.js';
import type { Bid, Prisma } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import { applyChange, type Change, type Facts } from '../tenants/change.js';
import { type Ad, adInput } from './ads.js';
import { lowestBidMicros } from './quality.js';
import { type BidRevision, saveBids, withAmount } from './save-bids.js';

export type { Bid };

async function save(change: Change, revision: BidRevision): Promise<Bid> {
  const changed = await saveBids(change, [revision]);
  if (changed.length === 0) return revision.before!;
  return (change.soleBid = { ...revision.after, updatedAt: change.at });
}

const adFacts = (ad: Ad | null): Facts => ({
  adTitle: ad?.title ?? null,
  adUrl: ad?.url ?? null,
  adItemId: ad?.itemId ?? null,
});

async function saveWithAd(change: Change, revision: BidRevision, ad: Ad | null): Promise<Bid> {
  const { tx, tenantId } = change;
  const { id: bidId, adVersion } = revision.after;
  // A bid that has an ad always has its latest one.
  const latest = await tx.ad.findFirst({ where: { tenantId, bidId }, orderBy: { version: 'desc' } });
  const facts = { before: adFacts(adVersion > 0 ? latest : null), after: adFacts(ad) };
  if (JSON.stringify(facts.before) === JSON.stringify(facts.after)) return save(change, revision);

  const version = ad ? (latest?.version ?? 0) + 1 : 0;
  const bid = await save(change, { ...revision, after: { ...revision.after, adVersion: version }, adFacts: facts });
  if (ad) await tx.ad.create({ data: { tenantId, bidId, version, ...ad } });
  return bid;
}

const newBid = input.withInput({
  advertiserId: input.id,
  keyword: input.keyword,
  amount: input.bidMicros,
  matchType: input.orDefault(input.matchType, 'EXACT'),
  ad: adInput.nullish(),
});

export function setBid(caller: Caller, args: z.input<typeof newBid>): Promise<Bid> {
  const { amount, ad, ...key } = input.parse(newBid, args).input;
  const path = ['input', 'advertiserId'];
  return applyChange(caller, async (change) => {
    const advertiser = await requireAdvertiser(change.tx, caller, key.advertiserId, path);
    refuseIfArchived(advertiser, path);
    const before = (await change.tx.bid.findFirst({ where: { tenantId: change.tenantId, ...key } })) ?? undefined;
    const after = withAmount(change, before, { ...key, amountMicros: amount });
    const revision = { advertiserName: advertiser.name, before, after };
    return ad === undefined ? save(change, revision) : saveWithAd(change, revision, ad);
  });
}

/** A rival's bid is not found, just like one that does not exist. */
const visibleTo = (caller: Caller) => ({ tenantId: caller.tenant.id, advertiserId: caller.advertiserId ?? undefined });

function editBid(caller: Caller, id: string, edit: Partial<Pick<Bid, 'status' | 'qualityPpm'>>): Promise<Bid> {
  const path = ['input', 'id'];
  return applyChange(caller, async (change) => {
    const found = await change.tx.bid.findFirst({ where: { ...visibleTo(caller), id }, include: { advertiser: true } });
    if (!found) throw notFound(path, 'bid');
    const { advertiser, ...before } = found;
    refuseIfArchived(advertiser, path);
    return save(change, { advertiserName: advertiser.name, before, after: { ...before, ...edit } });
  });
}

export function setBidStatus(caller: Caller, args: z.input<typeof input.statusChange>): Promise<Bid> {
  const { id, status } = input.parse(input.statusChange, args).input;
  return editBid(caller, id, { status });
}

const newQuality = input.withInput({ id: input.id, quality: input.fractionPpm });

export function setBidQuality(caller: Caller, args: z.input<typeof newQuality>): Promise<Bid> {
  const { id, quality } = input.parse(newQuality, args).input;
  return editBid(caller, id, { qualityPpm: quality });
}

const atQuality = z.object({ quality: input.orDefault(input.fractionPpm, MILLION) });

export const minimumBidMicros = (reserveMicros: number, args: z.input<typeof atQuality>) =>
  lowestBidMicros(reserveMicros, input.parse(atQuality, args).quality);

export const bidPage = pager('bids', z.tuple([keyPart.text, keyPart.id]), (bid: Bid): [string, string] => [
  bid.keyword,
  bid.id,
]);

const byKeyword = (where: Prisma.BidWhereInput, { after, take }: Window<[string, string]>) => ({
  where: {
    AND: [
      where,
      after ? { keyword: { gte: after[0] }, OR: [{ keyword: { gt: after[0] } }, { id: { gt: after[1] } }] } : {},
    ],
  },
  orderBy: [{ keyword: 'asc' as const }, { id: 'asc' as const }],
  take,
});

const filter = z.object({
  advertiserId: input.optional(input.id),
  search: input.optional(input.words),
  status: input.listedStatus,
});

export function listBids(caller: Caller, args: z.input<typeof filter> & PageArgs) {
  const { search, status, ...named } = input.parse(filter, args);
  const keyword = search ? { contains: input.escapeLike(search) } : undefined;
  return bidPage(args, (window) =>
    read(caller, async (tx) => {
      const advertiserId = await scopedAdvertiserId(tx, caller, named.advertiserId, ['advertiserId']);
      return tx.bid.findMany(byKeyword({ tenantId: caller.tenant.id, advertiserId, status, keyword }, window));
    }),
  );
}

/** The same window of each advertiser's bids. */
export async function findBidsOf(caller: Caller, advertiserIds: string[], window: Window<[string, string]>) {
  const advertisers = await read(caller, (tx) =>
    tx.advertiser.findMany({
      where: { tenantId: caller.tenant.id, id: { in: advertiserIds } },
      select: { id: true, bids: byKeyword({ status: { not: 'ARCHIVED' } }, window) },
    }),
  );
  return new Map(advertisers.map(({ id, bids }) => [id, bids]));
}

export const findBids = (caller: Caller, ids: string[]) =>
  read(caller, (tx) => tx.bid.findMany({ where: { ...visibleTo(caller), id: { in: ids } } }));
