import type { Mechanism } from '../mechanism.js';
import { picos } from '../picos.js';
import { rankedBids } from '../families/ranked-bids.js';
import { atReserve, paysReserve, youPay } from '../wording.js';

export const gsp: Mechanism = {
  description: {
    summary:
      'The highest bids win, and each winner pays the next bid per click. A bidder can gain by bidding down to a cheaper slot.',
    source: 'The generalised second-price auction',
    truthfulFor: 'NOBODY',
    welfareGuarantee: 'The optimum for the bids as given, which may not be true values.',
    randomized: false,
    needsPublicAllowances: false,
    parameters: [],
  },
  ...rankedBids({
    payments: (b, a) => a.slice(0, -1).map((ctrPpm, s) => picos(b[s + 1]!, ctrPpm)),
    explainPrice: (market, winner) =>
      paysReserve(market, winner) ? atReserve('RESERVE_NO_NEXT_BID', market, winner) : youPay('NEXT_BID', winner),
  }),
};
