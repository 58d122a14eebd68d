import { snapshotOrder } from '../../auctions/snapshot.js';
import { preferredBid } from '../../bids/matching.js';
import { reasonNotToOffer } from '../../catalog/products.js';
import { MILLION, scaleDown } from '../../core/decimal.js';
import { type LiveBid, withQuality } from './live-bid.js';
import type { Wanted } from './shelf.js';

function pickBest<Key>(
  bids: readonly LiveBid[],
  keyOf: (bid: LiveBid) => Key,
  better: (a: LiveBid, b: LiveBid) => LiveBid,
) {
  const best = new Map<Key, LiveBid>();
  for (const bid of bids) {
    const key = keyOf(bid);
    const other = best.get(key);
    best.set(key, other ? better(other, bid) : bid);
  }
  return [...best.values()];
}

const payerOf = ({ payer }: LiveBid) => payer;

/** Keywords compete by their match only where they would show the same thing. */
const shownBy = ({ payer, promoted }: LiveBid) =>
  promoted ? `${payer.campaign.owner.id} ${promoted.product.productId}` : payer;

const higherScoring = (a: LiveBid, b: LiveBid) =>
  a.scoreMicros > b.scoreMicros || (a.scoreMicros === b.scoreMicros && a.bidId < b.bidId) ? a : b;

function withCandidateQuality(bid: LiveBid, wanted: Wanted | undefined): LiveBid {
  const sharePpm = bid.promoted && wanted?.candidates.get(bid.promoted.product.productId);
  if (!sharePpm || sharePpm === MILLION) return bid;
  return withQuality(bid, Math.max(1, scaleDown(bid.qualityPpm, sharePpm)));
}

/**
 * Of the bids that a search finds, one for each campaign, in the order of a snapshot. Which of her campaigns an
 * advertiser enters with depends on what each can pay then.
 */
export function bestBids(onKeywords: LiveBid[], onProducts: LiveBid[] = [], wanted?: Wanted): LiveBid[] {
  const canBeShown = ({ promoted, advertiserId }: LiveBid) =>
    promoted ? !reasonNotToOffer(promoted.product, advertiserId) : !wanted?.isOnlyProducts;
  const found = [...pickBest(onKeywords, shownBy, preferredBid), ...onProducts].filter(canBeShown);
  return pickBest(
    found.map((bid) => withCandidateQuality(bid, wanted)),
    payerOf,
    higherScoring,
  ).sort(snapshotOrder);
}
