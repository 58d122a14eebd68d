import { groupBy, indexBy } from '../core/collections.js';
import { MILLION } from '../core/decimal.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { explainOutcome, type Reason } from '../mechanisms/index.js';
import { type Message, message, type MessageValues, ofMicros, ofPpm } from '../mechanisms/message.js';
import { type PriceMessage, priceMessage } from '../mechanisms/wording.js';
import { FULL_BID, UNPACED } from '../pacing/factor.js';
import type { Winner } from './auction.js';
import type { Award, Stage } from './decide.js';
import { type Entrant, pacedMicros } from './entrants.js';
import { type AuctionRecord, restage } from './record.js';
import type { SnapshotBid } from './snapshot.js';
import { decideWithoutBlocking } from './wide-auctions.js';

export interface Bidder extends SnapshotBid {
  /** Null if she was out of budget. */
  entrant: Entrant | null;
  reason: Reason | 'OUT_OF_BUDGET';
  priority: number | null;
  winner: Winner | null;
}

export interface Explanation {
  /** The winners by slot, then the rest by what the mechanism saw of their bids. */
  bidders: Bidder[];
  /** How each price came about, by slot. */
  priceMessages: Map<number, Message[]>;
}

const SENTENCES = {
  PRICE_AT_QUALITY: "You pay {price} per click: the auction's price, divided by your quality of {quality}.",
  BID_PACED: 'Pacing lowered the bid of {bid} to {paced}, so that the budget lasts.',
  BID_CAPPED: 'The bid was capped at {cap}, the most that what was available could pay for.',
  BID_SCORED:
    'With a quality of {quality}, the bid counted as {score}, and the price of a click is divided by that quality.',
  ALLOWANCE_PART_HELD: 'Pacing held back part of any allowance for this auction.',
  ALLOWANCE_ALL_HELD: 'Pacing held back all of any allowance for this auction.',
};

const say = (code: keyof typeof SENTENCES, values?: MessageValues) => message(code, SENTENCES[code], values);

/** How her stated bid became what the mechanism saw, a sentence for each step that changed it. */
export function adjustmentMessagesOf({ bid, factorPpm, capMicros, scoreMicros }: Entrant): Message[] {
  const { amountMicros, qualityPpm } = bid;
  return [
    factorPpm < FULL_BID &&
      say('BID_PACED', { bid: ofMicros(amountMicros), paced: ofMicros(pacedMicros(amountMicros, factorPpm)) }),
    capMicros !== Infinity && say('BID_CAPPED', { cap: ofMicros(capMicros) }),
    factorPpm !== UNPACED && say(factorPpm > FULL_BID ? 'ALLOWANCE_PART_HELD' : 'ALLOWANCE_ALL_HELD'),
    qualityPpm !== MILLION && say('BID_SCORED', { quality: ofPpm(qualityPpm), score: ofMicros(scoreMicros) }),
  ].filter((step) => step !== false);
}

/** A mechanism knows of no quality, so what it says that she pays is not yet the price of her click. */
function atHerQuality(messages: PriceMessage[], { entrant, pricePerClickMicros }: Award): Message[] {
  if (entrant.bid.qualityPpm === MILLION || pricePerClickMicros === 0) return messages;
  const quality = ofPpm(entrant.bid.qualityPpm);
  return [
    say('PRICE_AT_QUALITY', { price: ofMicros(pricePerClickMicros), quality }),
    ...messages.map(({ code, values }) => priceMessage(code, { ...values, quality })),
  ];
}

const highest = (bids: readonly SnapshotBid[]) =>
  bids.reduce((best, bid) => (bid.scoreMicros > best.scoreMicros ? bid : best));

/** Why each advertiser with a matching bid won or lost on a stage, and how each price came about. */
export async function explainStage(
  stage: Stage,
  matched: readonly SnapshotBid[],
  stored: readonly Winner[],
): Promise<Explanation> {
  const { outcome, awards } = await decideWithoutBlocking(stage);
  const { reasons, priceMessages } = explainOutcome(stage.mechanism, stage.market, stage.draw, outcome);
  const places = new Map(stage.entrants.map(({ bid }, place) => [bid.advertiserId, place]));
  const winners = indexBy(stored, (winner) => winner.advertiserId);

  const bidders = [...groupBy(matched, (bid) => bid.advertiserId)].map(([advertiserId, bids]): Bidder => {
    const place = places.get(advertiserId);
    if (place === undefined)
      return { ...highest(bids), entrant: null, reason: 'OUT_OF_BUDGET', priority: null, winner: null };
    const entrant = stage.entrants[place]!;
    return {
      ...entrant.bid,
      entrant,
      reason: reasons[place]!,
      priority: place + 1,
      winner: winners.get(advertiserId) ?? null,
    };
  });
  const slotOf = ({ winner }: Bidder) => winner?.slot ?? Number.MAX_SAFE_INTEGER;
  const scoreOf = (bidder: Bidder) => (bidder.entrant ?? bidder).scoreMicros;
  bidders.sort((a, b) => slotOf(a) - slotOf(b) || scoreOf(b) - scoreOf(a));

  const priceOf = (award: Award, index: number) => [
    ...atHerQuality(priceMessages[index]!, award),
    ...adjustmentMessagesOf(award.entrant),
  ];
  return { bidders, priceMessages: new Map(awards.map((award, index) => [award.slot, priceOf(award, index)])) };
}

export const explain = (record: AuctionRecord) =>
  explainStage(restage(record), record.snapshot.bids, record.auction.winners);

/** The cursor is an advertiser's id, not her rank, which she is not to learn. */
const inOrder = pager('bidders', keyPart.id, (bidder: Bidder) => bidder.advertiserId);

export const pageOfBidders = (bidders: Bidder[], args: PageArgs) =>
  inOrder(args, ({ after, take }) => {
    const start = bidders.findIndex((bidder) => bidder.advertiserId === after) + 1;
    return bidders.slice(start, start + take);
  });
