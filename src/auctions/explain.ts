import { indexBy } from '../core/collections.js';
import { formatMillionths, MILLION } from '../core/decimal.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { explainOutcome, type Reason } from '../mechanisms/index.js';
import type { Winner } from './auction.js';
import { type AuctionRecord, restage } from './record.js';
import type { SnapshotBid } from './snapshot.js';
import { decideWithoutBlocking } from './wide-auctions.js';

export interface Bidder extends SnapshotBid {
  reason: Reason | 'OUT_OF_BUDGET';
  priority: number | null;
  winner: Winner | null;
}

export interface Explanation {
  /** The winners by slot, then the rest by what the mechanism saw of their bids. */
  bidders: Bidder[];
  /** How each price came about, by slot. */
  pricing: Map<number, string>;
}

const qualityNote = ({ qualityPpm, scoreMicros }: SnapshotBid) =>
  qualityPpm === MILLION
    ? ''
    : ` With a quality of ${formatMillionths(qualityPpm)}, the bid counted as ${formatMillionths(scoreMicros)},` +
      ' and the price of a click is divided by that quality.';

/** Why each bidder won or lost, and how each price came about. */
export async function explain(record: AuctionRecord): Promise<Explanation> {
  const stage = restage(record);
  const { outcome, awards } = await decideWithoutBlocking(stage);
  const { reasons, pricing } = explainOutcome(stage.mechanism, stage.market, stage.draw, outcome);
  const places = new Map(stage.entrants.map((bid, place) => [bid, place]));
  const winners = indexBy(record.auction.winners, (winner) => winner.advertiserId);

  const bidders = record.snapshot.bids.map((bid): Bidder => {
    const place = places.get(bid);
    if (place === undefined) return { ...bid, reason: 'OUT_OF_BUDGET', priority: null, winner: null };
    return { ...bid, reason: reasons[place]!, priority: place + 1, winner: winners.get(bid.advertiserId) ?? null };
  });
  const slotOf = ({ winner }: Bidder) => winner?.slot ?? Number.MAX_SAFE_INTEGER;
  bidders.sort((a, b) => slotOf(a) - slotOf(b) || b.scoreMicros - a.scoreMicros);

  return {
    bidders,
    pricing: new Map(awards.map(({ slot, bid }, index) => [slot, pricing[index]! + qualityNote(bid)])),
  };
}

/** The cursor is an advertiser's id, not her rank, which she is not to learn. */
const inOrder = pager('bidders', keyPart.id, (bidder: Bidder) => bidder.advertiserId);

export const pageOfBidders = (bidders: Bidder[], args: PageArgs) =>
  inOrder(args, ({ after, take }) => {
    const start = bidders.findIndex((bidder) => bidder.advertiserId === after) + 1;
    return bidders.slice(start, start + take);
  });
