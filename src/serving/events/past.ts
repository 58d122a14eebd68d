import { type Auction, queryAuctions, type Winner, type WonSlot } from '../../auctions/auction.js';
import type { PastBudgets } from '../../billing/charge.js';
import type { ClickClaim } from '../../billing/click-token.js';
import { queryViewsAndClicks } from '../../billing/ledger.js';
import { queryPastBudgets } from '../../billing/past-budgets.js';
import { distinct, indexBy } from '../../core/collections.js';
import type { Billing, Tx } from '../../db/prisma.js';
import { querySeenEvents, SeenEvents } from '../../events/seen-events.js';
import { queryVersions, versionKey } from '../../slots/versions.js';
import { batchesOf, type Submission, type Search, searchesOf } from '../commit/submissions.js';

export interface Impression {
  winner: WonSlot;
  campaignId: string;
  productId: string;
  billing: Billing;
  pastBudgets: PastBudgets | undefined;
  viewed: boolean;
  clicked: boolean;
}

/** What the database must confirm of a slot that was taken from its token. */
export interface Guess {
  auctionNumber: number;
  ranAtMs: number;
  /** Set where the slot is taken to have been viewed. */
  viewedSlot: number | null;
}

/** What a group needs of the history: the auctions and events that it may repeat, and the slots that its events are about. */
export interface Past {
  auctionsByRequestId: Map<string, Auction>;
  /** By `impressionKey`. */
  impressions: Map<string, Impression>;
  seen: SeenEvents;
  /** Empty where all this was read. */
  guesses: Guess[];
}

export const impressionKey = ({ auctionNumber, slot }: { auctionNumber: number | bigint; slot: number }) =>
  `${auctionNumber}/${slot}`;

export const earlierAuction = (past: Past, { requestId }: Search) =>
  requestId === undefined ? undefined : past.auctionsByRequestId.get(requestId);

export const noPast = (): Past => ({
  auctionsByRequestId: new Map(),
  impressions: new Map(),
  seen: new SeenEvents(),
  guesses: [],
});

export async function queryPast(tx: Tx, tenantId: string, submissions: readonly Submission[]): Promise<Past> {
  const past = noPast();
  const requestIds = searchesOf(submissions).flatMap((search) => search.requestId ?? []);
  if (requestIds.length > 0) {
    const auctions = await queryAuctions(tx, { tenantId, requestId: { in: requestIds } });
    past.auctionsByRequestId = indexBy(auctions, (auction) => auction.requestId!);
  }

  const batches = batchesOf(submissions);
  past.seen = await querySeenEvents(tx, tenantId, batches);
  const claims = batches.flatMap(({ views, clicks }) => [...views, ...clicks]).map(({ claim }) => claim);
  if (claims.length > 0) past.impressions = await queryImpressions(tx, tenantId, claims);
  return past;
}

async function queryImpressions(tx: Tx, tenantId: string, claims: readonly ClickClaim[]) {
  const numbers = distinct(claims.map((claim) => claim.auctionNumber));
  const auctions = await queryAuctions(tx, { tenantId, number: { in: numbers } });
  const versions = await queryVersions(tx, tenantId, auctions);
  const entries = await queryViewsAndClicks(tx, tenantId, numbers);
  const entered = new Set(entries.map((entry) => `${entry.kind} ${impressionKey(entry)}`));

  const keyOf = ({ auction, slot }: Winner) => impressionKey({ auctionNumber: auction.number, slot });
  const claimed = new Set(claims.map(impressionKey));
  const winners = auctions.flatMap((auction) => auction.winners).filter((winner) => claimed.has(keyOf(winner)));
  const where = { tenantId, id: { in: winners.map(({ bidId }) => bidId) } };
  const bids = indexBy(
    await tx.bid.findMany({ where, select: { id: true, campaignId: true, productId: true } }),
    ({ id }) => id,
  );
  const campaignIdOf = ({ bidId }: Winner) => bids.get(bidId)!.campaignId;
  const pastBudgets = await queryPastBudgets(
    tx,
    tenantId,
    winners.flatMap((winner) =>
      [winner.advertiserId, campaignIdOf(winner)].map((accountId) => ({
        accountId,
        marketVersion: winner.auction.marketVersion,
      })),
    ),
  );

  const impressionOf = (winner: Winner): Impression => ({
    winner,
    campaignId: campaignIdOf(winner),
    productId: bids.get(winner.bidId)!.productId,
    billing: versions.get(versionKey(winner.auction))!.billing,
    pastBudgets: pastBudgets.get(winner.auction.marketVersion),
    viewed: entered.has(`VIEW ${keyOf(winner)}`),
    clicked: entered.has(`CLICK ${keyOf(winner)}`),
  });
  return new Map(winners.map((winner) => [keyOf(winner), impressionOf(winner)]));
}
