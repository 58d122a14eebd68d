import type { Mechanism } from '../mechanism.js';
import type { Draw } from '../model.js';
import { priceMessage } from '../wording.js';
import { largeMarket } from './large-market.js';
import { singleSlot } from './single-slot.js';

const drawn = (draw: Draw): Mechanism => (draw.singleSlot ? singleSlot : largeMarket);

export const privateAllowance: Mechanism = {
  description: {
    summary:
      "The paper's rule for allowances that advertisers set themselves. One auction in 17 sells only the first slot, and the rest run the large-market rule.",
    source: 'Xu, Peng, Xu and Yang, Algorithm 4',
    truthfulFor: 'PRIVATE_ALLOWANCES',
    welfareGuarantee: 'On average at least the optimum divided by 68 x (1 + epsilon).',
    randomized: true,
    needsPublicAllowances: false,
    parameters: ['epsilon'],
  },
  readsAllowances: true,
  branch: (draw) => (draw.singleSlot ? 'SINGLE_SLOT' : 'LARGE_MARKET'),
  allocate: (market, draw) => drawn(draw).allocate(market, draw),
  explainLosses: (market, draw) => drawn(draw).explainLosses(market, draw),
  explainPrices(market, draw, winners) {
    const preface = draw.singleSlot ? [priceMessage('SINGLE_SLOT_DRAWN')] : [];
    const prices = drawn(draw).explainPrices(market, draw, winners);
    return prices.map((messages) => [...preface, ...messages]);
  },
  competition: (market, draw, bidder) => drawn(draw).competition(market, draw, bidder),
};
