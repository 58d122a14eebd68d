import type { Mechanism } from '../mechanism.js';
import { picos } from '../picos.js';
import { rankedBids } from '../families/ranked-bids.js';
import { atReserve, paysReserve, youPay } from '../wording.js';

export const vcg: Mechanism = {
  description: {
    summary:
      'The highest bids win, and each winner pays the value that her presence costs the others. A bidder with an allowance can gain by overbidding.',
    source: 'Vickrey, Clarke and Groves',
    truthfulFor: 'ZERO_ALLOWANCES',
    welfareGuarantee: 'The optimum.',
    randomized: false,
    needsPublicAllowances: false,
    parameters: [],
  },
  ...rankedBids({
    payments(b, a) {
      const payments: bigint[] = [];
      let sum = 0n;
      for (let j = a.length - 2; j >= 0; j--) {
        sum += picos(b[j + 1]!, a[j]! - a[j + 1]!);
        payments.push(sum);
      }
      return payments.reverse();
    },
    explainPrice: (market, winner) =>
      paysReserve(market, winner)
        ? atReserve('RESERVE_NO_CLICKS_TAKEN', market, winner)
        : youPay('CLICKS_TAKEN', winner),
  }),
};
