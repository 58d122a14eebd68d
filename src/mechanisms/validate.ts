import type { Mechanism } from './mechanism.js';
import { type Bidder, type Draw, type Market, MAX_BID_MICROS, MAX_SLOTS, MILLION } from './model.js';

const EPSILON_UNIT_PPM = 1_000;
const NO_DRAW: Draw = { inPricingSet: [], singleSlot: false };

/** Throws a RangeError that names the field at fault. Returns the draw to use, a blank if the mechanism needs none. */
export function validate(mechanism: Mechanism, market: Market, draw: Draw | undefined): Draw {
  market.bidders.forEach(validateBidder);
  return validateAllButBidders(mechanism, market, draw);
}

export function validateAllButBidders({ description }: Mechanism, market: Market, draw: Draw | undefined): Draw {
  validateCtrs(market.ctrsPpm);
  requireWhole('reserveMicros', market.reserveMicros, 0, MAX_BID_MICROS);
  if (description.parameters.includes('beta')) requireWhole('betaPpm', market.betaPpm, 1, MILLION - 1);
  if (description.parameters.includes('epsilon')) {
    requireWhole('epsilonPpm', market.epsilonPpm, EPSILON_UNIT_PPM, MILLION);
    if (market.epsilonPpm % EPSILON_UNIT_PPM !== 0) {
      throw new RangeError(`epsilonPpm must be a multiple of ${EPSILON_UNIT_PPM}, not ${market.epsilonPpm}.`);
    }
  }

  if (!description.randomized) return NO_DRAW;
  if (!draw) throw new RangeError('A randomized mechanism needs a draw. Make one with drawFromSeed.');
  if (draw.inPricingSet.length !== market.bidders.length) {
    throw new RangeError(
      `draw.inPricingSet must have an entry for each of the ${market.bidders.length} bidders, not ${draw.inPricingSet.length}.`,
    );
  }
  return draw;
}

export function requireWhole(field: string, value: number, least: number, most: number): void {
  if (!isWhole(value, least, most)) throw notWhole(field, value, least, most);
}

function validateCtrs(ctrsPpm: Market['ctrsPpm']): void {
  requireWhole('ctrsPpm.length', ctrsPpm.length, 1, MAX_SLOTS);
  for (let j = 0; j < ctrsPpm.length; j++) {
    if (!isWhole(ctrsPpm[j]!, 1, j === 0 ? MILLION : ctrsPpm[j - 1]!)) throw badCtr(ctrsPpm[j]!, j);
  }
}

export function validateBidder(bidder: Bidder, i: number): void {
  const { bidMicros, allowanceMicros } = bidder;
  // Unlike Number.isInteger, this lets Infinity through.
  const allowanceIsValid = allowanceMicros >= 0 && Math.floor(allowanceMicros) === allowanceMicros;
  if (!allowanceIsValid || !isWhole(bidMicros, 0, MAX_BID_MICROS)) throw badBidder(bidder, i);
}

// The messages are built apart from the checks. Written in place, V8 formats the index for every valid entry too.

function badCtr(ctrPpm: number, j: number): RangeError {
  if (!isWhole(ctrPpm, 1, MILLION)) return notWhole(`ctrsPpm[${j}]`, ctrPpm, 1, MILLION);
  return new RangeError(`ctrsPpm[${j}] must not be above the CTR before it. List the best slot first.`);
}

function badBidder({ bidMicros, allowanceMicros }: Bidder, i: number): RangeError {
  if (!isWhole(bidMicros, 0, MAX_BID_MICROS)) return notWhole(`bidders[${i}].bidMicros`, bidMicros, 0, MAX_BID_MICROS);
  return new RangeError(
    `bidders[${i}].allowanceMicros must be a whole number from 0, or Infinity, not ${allowanceMicros}.`,
  );
}

const isWhole = (value: number, least: number, most: number) =>
  Number.isInteger(value) && value >= least && value <= most;

const notWhole = (field: string, value: number, least: number, most: number) =>
  new RangeError(`${field} must be a whole number from ${least} to ${most}, not ${value}.`);
