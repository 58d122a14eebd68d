import { queryAuctions, type Winner, type WonSlot } from '../../auctions/auction.js';
import { adIdOf, adKey, queryAds } from '../../bids/ads.js';
import type { PastBudgets } from '../../billing/charge.js';
import type { ClickClaim } from '../../billing/click-token.js';
import { queryPastBudgets } from '../../billing/past-budgets.js';
import { queryProducts } from '../../catalog/products.js';
import { distinct, indexBy } from '../../core/collections.js';
import type { Billing, Tx } from '../../db/prisma.js';
import { queryVersions, versionKey } from '../../slots/versions.js';
import type { BidIndex } from '../market/bid-index.js';
import { adIdOfBid } from '../market/live-bid.js';

/** A won slot that an event is about. */
export interface Impression {
  winner: WonSlot;
  campaignId: string;
  productId: string;
  groupId: string | null;
  /** Of what the bid shows now. */
  adId: string;
  billing: Billing;
  pastBudgets: PastBudgets | undefined;
}

/** By `slotKey`. */
export type Impressions = Map<string, Impression>;

/** After a restore from a backup, another auction may have the same number, but not the same time. */
export const slotKey = ({ auctionNumber, ranAtMs, slot }: Pick<ClickClaim, 'auctionNumber' | 'ranAtMs' | 'slot'>) =>
  `${auctionNumber}/${ranAtMs}/${slot}`;

/** From the tokens and the cached bids, without past budgets. Undefined if a token is of 0.1.0, or its bid is not live. */
export function impressionsFromTokens(bids: BidIndex, claims: readonly ClickClaim[]): Impressions | undefined {
  const impressions: Impressions = new Map();
  for (const claim of claims) {
    const bid = claim.terms && bids.find(claim.terms.bidId);
    if (!bid) return undefined;
    const { bidId, marketVersion, billing, paymentPicos, pricePerClickMicros, allowanceMicros } = claim.terms!;
    const auction = { number: claim.auctionNumber, at: new Date(claim.ranAtMs), marketVersion };
    const { advertiserId } = bid;
    impressions.set(slotKey(claim), {
      winner: { auction, slot: claim.slot, advertiserId, bidId, paymentPicos, pricePerClickMicros, allowanceMicros },
      campaignId: bid.payer.campaign.owner.id,
      productId: bid.promoted?.product.productId ?? '',
      groupId: bid.promoted?.product.groupId ?? null,
      adId: adIdOfBid(bid),
      billing,
      pastBudgets: undefined,
    });
  }
  return impressions;
}

export async function queryImpressions(tx: Tx, tenantId: string, claims: readonly ClickClaim[]): Promise<Impressions> {
  if (claims.length === 0) return new Map();
  const numbers = distinct(claims.map((claim) => claim.auctionNumber));
  const auctions = await queryAuctions(tx, { tenantId, number: { in: numbers } });
  const versions = await queryVersions(tx, tenantId, auctions);
  const keyOf = ({ auction, slot }: Winner) =>
    slotKey({ auctionNumber: auction.number, ranAtMs: auction.at.getTime(), slot });
  const claimed = new Set(claims.map(slotKey));
  const winners = auctions.flatMap((auction) => auction.winners).filter((winner) => claimed.has(keyOf(winner)));

  const rows = await tx.bid.findMany({ where: { tenantId, id: { in: winners.map(({ bidId }) => bidId) } } });
  const bids = indexBy(
    rows.map((bid) => ({ ...bid, bidId: bid.id })),
    ({ id }) => id,
  );
  const ads = await queryAds(tx, tenantId, [...bids.values()]);
  const products = await queryProducts(
    tx,
    tenantId,
    rows.flatMap(({ productId }) => productId || []),
  );
  const pastBudgets = await queryPastBudgets(
    tx,
    tenantId,
    winners.flatMap(({ advertiserId, bidId, auction: { marketVersion } }) =>
      [advertiserId, bids.get(bidId)!.campaignId].map((accountId) => ({ accountId, marketVersion })),
    ),
  );

  function impressionOf(winner: Winner): Impression {
    const bid = bids.get(winner.bidId)!;
    return {
      winner,
      campaignId: bid.campaignId,
      productId: bid.productId,
      groupId: products.get(bid.productId)?.groupId ?? null,
      adId: adIdOf(bid.advertiserId, bid.productId, ads.get(adKey(bid)) ?? null),
      billing: versions.get(versionKey(winner.auction))!.billing,
      pastBudgets: pastBudgets.get(winner.auction.marketVersion),
    };
  }
  return new Map(winners.map((winner) => [keyOf(winner), impressionOf(winner)]));
}
