/** One whole: a currency unit in micros, a certain click in ppm, and a micro in picos. */
export const MILLION = 1_000_000;

/** The highest bid or reserve: a million currency units per click. */
export const MAX_BID_MICROS = MILLION * MILLION;

export const MAX_SLOTS = 256;

export interface Bidder {
  bidMicros: number;
  /** The payment that she does not count as a cost. `Infinity` is unlimited. */
  allowanceMicros: number;
}

export interface Market {
  /** The click-through rate of each slot, best first. */
  ctrsPpm: readonly number[];
  /** In priority order, which breaks every tie and is the order of arrival. */
  bidders: readonly Bidder[];
  reserveMicros: number;
  /** The spacing of the price ladder: a multiple of 1,000 from 1,000 to 1,000,000. */
  epsilonPpm: number;
  /** The share of all clicks that picks UNIFORM_PRICE's price: from 1 to 999,999. */
  betaPpm: number;
}

/** All the chance that a randomized mechanism uses. */
export interface Draw {
  /** By bidder index. */
  inPricingSet: readonly boolean[];
  /** The coin that comes up one time in 17. */
  singleSlot: boolean;
}

export interface Winner {
  /** Counted from 1. */
  slot: number;
  /** An index into the market's bidders. */
  bidder: number;
  /** The expected cost of one impression, in micros x ppm. */
  paymentPicos: bigint;
  /** The payment over the slot's CTR, rounded down. */
  pricePerClickMicros: number;
}

export interface Outcome {
  /** By slot. A slot that nobody took is left out. */
  winners: Winner[];
  welfarePicos: bigint;
  optimalWelfarePicos: bigint;
  /** Which of its two rules PRIVATE_ALLOWANCE ran. */
  branch?: 'SINGLE_SLOT' | 'LARGE_MARKET';
}

export type Reason = 'WON' | 'OUTBID' | 'LOST_TIE' | 'BELOW_RESERVE' | 'IN_PRICING_SET' | 'SLOTS_TAKEN';
