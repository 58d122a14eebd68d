import { z } from 'zod';
import { queryNegativeKeywords } from '../advertisers/negative-keywords.js';
import { adjustmentMessagesOf, type Bidder, explainStage } from '../auctions/explain.js';
import { queryBidStatuses } from '../auctions/serving-status.js';
import type { Bid } from '../bids/bids.js';
import { productBidsOn, TARGET_IS } from '../bids/bid-target.js';
import { inMatchForm, type Keyword, matcherFor } from '../bids/matching.js';
import { nextEntryTime } from '../billing/head.js';
import { queryProducts } from '../catalog/products.js';
import { distinct, indexBy } from '../core/collections.js';
import * as input from '../core/input.js';
import { LIMITS } from '../core/limits.js';
import type { Tx } from '../db/prisma.js';
import type { Message } from '../mechanisms/index.js';
import { readBids } from '../serving/market/read-bids.js';
import { isInCategories } from '../serving/market/shelf.js';
import { refusalOf } from '../serving/sale/check-searches.js';
import { Journal } from '../serving/sale/journal.js';
import { RecentlyShown } from '../serving/sale/recently-shown.js';
import { openSaleState } from '../serving/sale/sale-state.js';
import { type Search, searchInput, toSearch } from '../serving/sale/searches.js';
import { newSeed } from '../serving/sale/seeds.js';
import { sell } from '../serving/sale/sell.js';
import { type Caller, read } from '../tenants/caller.js';

export interface TriedBid {
  bidId: string;
  advertiserId: string;
  /** Set if it entered. */
  reason: Bidder['reason'] | null;
  enteredAmount: number | null;
  adjustmentMessages: Message[];
  exclusion: 'NOT_SERVING' | 'NEGATIVE_KEYWORD' | 'OTHER_BID_ENTERED' | 'HELD' | null;
}

/** Every bid that the search concerns, whatever its status but archived. */
async function queryConcerned(
  tx: Tx,
  tenantId: string,
  { wanted }: Search,
  matches: (keyword: Keyword) => boolean,
): Promise<Bid[]> {
  const listed = { tenantId, status: { not: 'ARCHIVED' as const } };
  const keywords = await tx.$queryRaw<Keyword[]>`
    SELECT DISTINCT keyword, match_type::text AS "matchType" FROM bids WHERE tenant_id = ${tenantId}::uuid AND ${TARGET_IS.KEYWORD}`;
  const matching = distinct(keywords.filter(matches).map(({ keyword }) => keyword));
  const onKeywords = (await tx.bid.findMany({ where: { ...listed, keyword: { in: matching } } })).filter(matches);
  if (!wanted) return onKeywords;

  const named = [
    { productId: { in: [...wanted.candidates.keys()] } },
    { categoryIds: { hasSome: wanted.categories.flat() } },
  ];
  const products = await tx.product.findMany({ where: { tenantId, isPromoted: true, OR: named } });
  const productIds = products
    .filter((one) => wanted.candidates.has(one.productId) || isInCategories(one, wanted))
    .map((one) => one.productId);
  return [...onKeywords, ...(await tx.bid.findMany({ where: { ...listed, ...productBidsOn(productIds) } }))];
}

async function queryExclusions(
  tx: Tx,
  caller: Caller,
  bids: readonly Bid[],
  matches: (keyword: Keyword) => boolean,
  entered: ReadonlySet<string>,
) {
  const statuses = await queryBidStatuses(tx, caller, bids);
  const accountIds = distinct(bids.flatMap(({ advertiserId, campaignId }) => [advertiserId, campaignId]));
  const negatives = await queryNegativeKeywords(tx, caller.tenant.id, accountIds);
  return bids.map(({ id, advertiserId, campaignId }): TriedBid => {
    const status = statuses.get(id)!;
    const isExcluded = [advertiserId, campaignId].some((accountId) => negatives.get(accountId)?.some(matches));
    const ofThisSearch = isExcluded ? 'NEGATIVE_KEYWORD' : entered.has(advertiserId) ? 'OTHER_BID_ENTERED' : 'HELD';
    // A bid below the reserve still enters, so that is not what kept this one out.
    const couldEnter = status.startsWith('SERVING') || status === 'BELOW_RESERVE';
    return {
      bidId: id,
      advertiserId,
      reason: null,
      enteredAmount: null,
      adjustmentMessages: [],
      exclusion: couldEnter ? ofThisSearch : 'NOT_SERVING',
    };
  });
}

const toTriedBid = ({ bidId, advertiserId, reason, entrant }: Bidder): TriedBid => ({
  bidId,
  advertiserId,
  reason,
  enteredAmount: entrant!.enteredMicros,
  adjustmentMessages: adjustmentMessagesOf(entrant!),
  exclusion: null,
});

const trialArgs = z.object({ input: searchInput });

/** Runs an auction on a market of its own, which has only the bids that the search concerns, and stores nothing. */
export function tryAuction(caller: Caller, args: z.input<typeof trialArgs>) {
  const { tenant } = caller;
  const search = { ...toSearch(caller, input.parse(trialArgs, args).input, ['input']), requestId: undefined };
  return read(caller, async (tx) => {
    const nowMs = caller.platform.clock();
    const state = await openSaleState(tx, tenant, nowMs, new RecentlyShown());
    const { market } = state;
    const { formOf } = market.bids;
    const matchesQuery = matcherFor(formOf(search.normalizedQuery));
    const matches = (keyword: Keyword) => matchesQuery(inMatchForm(keyword, formOf));
    const concerned = await queryConcerned(tx, tenant.id, search, matches);
    await readBids(
      tx,
      market,
      concerned.map(({ id }) => id),
    );

    const journal = new Journal(state, nextEntryTime(market.head, tenant.timeZone, nowMs));
    const refusal = refusalOf(journal, new Map(), tenant, [search]);
    if (refusal) throw refusal;
    const { auction, stage } = await sell(journal, search, newSeed());
    const { bidders, priceMessages } = await explainStage(
      stage,
      stage.entrants.map(({ bid }) => bid),
      auction.winners,
    );

    const entered = indexBy(bidders, ({ bidId }) => bidId);
    const others = concerned.filter(({ id }) => !entered.has(id));
    const shown = bidders.slice(0, LIMITS.page.value);
    const enteredIds = new Set(bidders.map(({ advertiserId }) => advertiserId));
    const excluded = await queryExclusions(tx, caller, others.slice(0, LIMITS.page.value), matches, enteredIds);

    const candidateIds = [...(search.wanted?.candidates.keys() ?? [])];
    const known = await queryProducts(tx, tenant.id, candidateIds);
    return {
      mechanism: auction.mechanism,
      winners: auction.winners.map(({ slot, advertiserId, bidId, paymentPicos, pricePerClickMicros }) => ({
        slot,
        advertiserId,
        bidId,
        paymentPicos,
        pricePerClickMicros,
        priceMessages: priceMessages.get(slot)!,
      })),
      bidCount: bidders.length + others.length,
      bids: [...shown.map(toTriedBid), ...excluded],
      unknownProductIds: candidateIds.filter((id) => !known.has(id)),
    };
  });
}

export type TrialAuction = Awaited<ReturnType<typeof tryAuction>>;
export type TrialWinner = TrialAuction['winners'][number];
