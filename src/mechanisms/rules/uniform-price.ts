import type { Mechanism } from '../mechanism.js';
import { type Market, MILLION } from '../model.js';
import { picos } from '../picos.js';
import { postedPrices } from '../families/posted-prices.js';

/** The smallest count of leading slots whose CTRs reach beta times the sum of all. */
function leadingSlotCount({ ctrsPpm, betaPpm }: Market): number {
  const totalPpm = ctrsPpm.reduce((sum, ctrPpm) => sum + ctrPpm, 0);
  const target = picos(totalPpm, betaPpm);
  let count = 0;
  for (let sumPpm = 0; picos(sumPpm, MILLION) < target; count++) sumPpm += ctrsPpm[count]!;
  return count;
}

export const uniformPrice: Mechanism = {
  description: {
    summary:
      'A coin toss sets about half of the bidders aside, and one of their bids becomes the price per click of every slot. The others arrive in random order and buy while slots last.',
    source: 'Xu, Peng, Xu and Yang, Algorithm 5',
    truthfulFor: 'PRIVATE_ALLOWANCES',
    welfareGuarantee:
      'On average at least 3/8 x beta squared of the optimum, if the first slot is worth less than 1/36 of the optimum to every bidder and beta is chosen to match. That takes more than 36 slots.',
    randomized: true,
    needsPublicAllowances: false,
    parameters: ['beta'],
  },
  ...postedPrices({
    pricesMicros(market, sampleMicros) {
      const priceMicros = Math.max(market.reserveMicros, sampleMicros[leadingSlotCount(market) - 1]!);
      return market.ctrsPpm.map(() => priceMicros);
    },
    origin: 'POSTED_FOR_ALL',
  }),
};

/**
 * The beta, in ppm, of the paper's Theorem 5.1, for markets in which no bid times the first CTR reaches 1/rho of the
 * optimum. Declare rho beforehand: one worked out from an auction's own bids would let those bids move the price.
 */
export function betaForLargeMarket(rho: number, slotCount: number): number {
  if (!Number.isSafeInteger(slotCount) || slotCount < 1) {
    throw new RangeError(`slotCount must be a whole number from 1, not ${slotCount}.`);
  }
  if (!(rho >= 36 && rho < 3 * slotCount)) {
    throw new RangeError(`rho must be at least 36 and below three times the ${slotCount} slots, not ${rho}.`);
  }
  const beta = 1 - Math.sqrt(1 - rho / (3 * slotCount));
  return Math.min(Math.max(Math.round(beta * MILLION), 1), MILLION - 1);
}
