import type { Mechanism } from '../mechanism.js';
import { postedPrices } from '../families/posted-prices.js';

export const largeMarket: Mechanism = {
  description: {
    summary:
      'A coin toss sets about half of the bidders aside, and their bids fix a price for each slot. The others arrive in random order and each takes her best slot of those left.',
    source: 'Xu, Peng, Xu and Yang, Algorithm 3',
    truthfulFor: 'PRIVATE_ALLOWANCES',
    welfareGuarantee:
      'On average at least 1/64 of the optimum, if the first slot is worth less than a quarter of the optimum to every bidder.',
    randomized: true,
    needsPublicAllowances: false,
    parameters: [],
  },
  ...postedPrices({
    pricesMicros: (market, sampleMicros) => sampleMicros.map((z) => Math.max(market.reserveMicros, Math.ceil(z / 2))),
    origin: 'POSTED_BY_RANK',
  }),
};
