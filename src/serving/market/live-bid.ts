import { type SnapshotBid, toSnapshotBid } from '../../auctions/snapshot.js';
import { type Ad, adIdOf } from '../../bids/ads.js';
import type { TargetColumns } from '../../bids/bid-target.js';
import type { Keyword } from '../../bids/matching.js';
import { scoreMicros } from '../../bids/quality.js';
import type { Payer } from '../../billing/account.js';
import type { Product } from '../../catalog/products.js';
import type { MatchType } from '../../db/prisma.js';

/** What a market reads of a bid. */
export interface BidRow extends TargetColumns {
  id: string;
  campaignId: string;
  amountMicros: number;
  qualityPpm: number;
  adVersion: number;
  ad: Ad | null;
  isLive: boolean;
}

/** The live bids on one keyword, which is in match form. */
export interface KeywordBids extends Keyword {
  storedKeyword: string;
  bids: LiveBid[];
  /** No other keyword has had this, and it is renewed whenever these bids would enter differently. */
  revision: number;
}

/** A promoted product. Its bids share this, and so see a change of stock at once. */
export interface Promoted {
  product: Product;
  /** Its product bids. */
  bids: LiveBid[];
  /** Where bids that promote it are found by their keywords. */
  keywords: Set<KeywordBids>;
}

/** What an auction needs of a bid, beside its row. */
export interface Backing {
  payer: Payer;
  promoted: Promoted | undefined;
  /** Undefined for a product bid. */
  onKeyword: KeywordBids | undefined;
}

export interface LiveBid extends SnapshotBid, Backing {
  matchType: MatchType;
  ad: Ad | null;
  /** What is worked out only once it is needed. The bid shares this with its copies of another quality. */
  memo: { offerNumber: number; adId: string | undefined };
}

export const adIdOfBid = ({ memo, advertiserId, promoted, ad }: LiveBid) =>
  (memo.adId ??= adIdOf(advertiserId, promoted?.product.productId, ad));

// There are many of these, and an auction reads them all. Each is written out in full, so that all have one shape.

export function withQuality(bid: Omit<LiveBid, 'scoreMicros'>, qualityPpm: number): LiveBid {
  return {
    advertiserId: bid.advertiserId,
    bidId: bid.bidId,
    amountMicros: bid.amountMicros,
    qualityPpm,
    adVersion: bid.adVersion,
    scoreMicros: scoreMicros(bid.amountMicros, qualityPpm),
    drawKey: bid.drawKey,
    matchType: bid.matchType,
    payer: bid.payer,
    ad: bid.ad,
    promoted: bid.promoted,
    onKeyword: bid.onKeyword,
    memo: bid.memo,
  };
}

export function toLiveBid(row: BidRow, { payer, promoted, onKeyword }: Backing): LiveBid {
  const { id: bidId, amountMicros, qualityPpm, adVersion, matchType, ad } = row;
  // It shares the text of her id with her other bids.
  const advertiserId = payer.advertiser.owner.id;
  const { drawKey } = toSnapshotBid({ advertiserId, bidId, amountMicros, qualityPpm, adVersion });
  const memo = { offerNumber: 0, adId: undefined };
  return withQuality(
    {
      advertiserId,
      bidId,
      amountMicros,
      qualityPpm,
      adVersion,
      drawKey,
      matchType,
      payer,
      ad,
      promoted,
      onKeyword,
      memo,
    },
    qualityPpm,
  );
}
