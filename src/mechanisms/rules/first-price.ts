import type { Mechanism } from '../mechanism.js';
import { picos } from '../picos.js';
import { rankedBids } from '../families/ranked-bids.js';
import { youPay } from '../wording.js';
import { gsp } from './gsp.js';

export const firstPrice: Mechanism = {
  description: {
    ...gsp.description,
    summary: 'The highest bids win, and each winner pays her own bid. A bidder can gain by bidding just enough to win.',
    source: 'The generalised first-price auction',
  },
  ...rankedBids({
    payments: (b, a) => a.slice(0, -1).map((ctrPpm, s) => picos(b[s]!, ctrPpm)),
    explainPrice: (_market, winner) => youPay('OWN_BID', winner),
  }),
};
