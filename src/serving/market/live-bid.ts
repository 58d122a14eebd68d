import { type SnapshotBid, toSnapshotBid } from '../../auctions/snapshot.js';
import type { Ad } from '../../bids/ads.js';
import type { Bid } from '../../bids/bids.js';
import type { Keyword } from '../../bids/matching.js';
import { scoreMicros } from '../../bids/quality.js';
import type { MatchType } from '../../db/prisma.js';
import type { Promoted } from './shelf.js';
import type { Spender } from './spender.js';

/** The live bids on one keyword, which is in match form. */
export interface KeywordBids extends Keyword {
  bids: LiveBid[];
  /** No other keyword has had this, and it is renewed whenever these bids would enter differently. */
  stamp: number;
}

/** What an auction needs of a bid, beside its row. */
export interface Backing {
  spender: Spender;
  ad: Ad | null;
  promoted: Promoted | undefined;
  /** Undefined for a product bid. */
  onKeyword: KeywordBids | undefined;
}

export interface LiveBid extends SnapshotBid, Backing {
  matchType: MatchType;
  /** Its number, once it is stored as an offer. The bid shares this with its copies of another quality. */
  offer: { number: number | undefined };
}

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
    spender: bid.spender,
    ad: bid.ad,
    promoted: bid.promoted,
    onKeyword: bid.onKeyword,
    offer: bid.offer,
  };
}

export function toLiveBid(
  { id: bidId, amountMicros, qualityPpm, adVersion, matchType }: Bid,
  backing: Backing,
): LiveBid {
  // It shares its texts with others where it can.
  const advertiserId = backing.spender.advertiser.owner.id;
  const stored = toSnapshotBid({ advertiserId, bidId, amountMicros: Number(amountMicros), qualityPpm, adVersion });
  const rest = { matchType: backing.onKeyword?.matchType ?? matchType, offer: { number: undefined } };
  return withQuality({ ...stored, ...backing, ...rest }, qualityPpm);
}
