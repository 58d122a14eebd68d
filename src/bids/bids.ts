import { z } from 'zod';
import { scopeToCampaign } from '../campaigns/campaigns.js';
import { MILLION } from '../core/decimal.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager, type Window } from '../core/paging.js';
import { type Bid, type Prisma, queryInIndexOrder, sql, type Tx } from '../db/prisma.js';
import { type Caller, read, visibleTo } from '../tenants/caller.js';
import { lowestBidMicros } from './quality.js';

export type { Bid };

/** Whether a bid takes part in auctions, as far as it depends on the bid alone. */
export const isLive = ({ status, blockReason }: Bid) => status === 'ACTIVE' && blockReason === null;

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

const listFilter = z.object({
  advertiserId: input.optional(input.id),
  campaignId: input.optional(input.id),
  productId: input.optional(input.productId),
  search: input.optional(input.words),
  status: input.listedStatus,
});

export function listBids(caller: Caller, args: z.input<typeof listFilter> & PageArgs) {
  const { productId, search, status, ...named } = input.parse(listFilter, args);
  const keyword = search ? { contains: input.escapeLike(search) } : undefined;
  return bidPage(args, (window) =>
    read(caller, async (tx) => {
      const scope = await scopeToCampaign(tx, caller, named);
      return tx.bid.findMany(byKeyword({ tenantId: caller.tenant.id, ...scope, productId, keyword, status }, window));
    }),
  );
}

/** The next batch of bids by keyword, for imports. */
export const queryKeywordBids = (tx: Tx, where: Prisma.BidWhereInput, last: Bid | undefined, take: number) =>
  queryInIndexOrder(tx, () => tx.bid.findMany(byKeyword(where, { after: last && [last.keyword, last.id], take })));

/** The same window of each advertiser's bids. */
export async function findBidsOf(caller: Caller, advertiserIds: string[], window: Window<[string, string]>) {
  const advertisers = await read(caller, (tx) =>
    tx.advertiser.findMany({
      where: { tenantId: caller.tenant.id, id: { in: advertiserIds } },
      select: { id: true, bids: byKeyword({ tenantId: caller.tenant.id, status: { not: 'ARCHIVED' } }, window) },
    }),
  );
  return new Map(advertisers.map(({ id, bids }) => [id, bids]));
}

/** The same window of each campaign's bids. */
export async function findBidsIn(caller: Caller, campaignIds: string[], window: Window<[string, string]>) {
  const campaigns = await read(caller, (tx) =>
    tx.campaign.findMany({
      where: { tenantId: caller.tenant.id, id: { in: campaignIds } },
      select: { id: true, bids: byKeyword({ tenantId: caller.tenant.id, status: { not: 'ARCHIVED' } }, window) },
    }),
  );
  return new Map(campaigns.map(({ id, bids }) => [id, bids]));
}

export const findBids = (caller: Caller, ids: string[]) =>
  read(caller, (tx) => tx.bid.findMany({ where: { ...visibleTo(caller), id: { in: ids } } }));

export const bidIdsIn = (tenantId: string, campaignId: string) =>
  sql`SELECT id FROM bids WHERE tenant_id = ${tenantId}::uuid AND campaign_id = ${campaignId}::uuid`;
