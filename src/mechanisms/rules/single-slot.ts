import type { Mechanism } from '../mechanism.js';
import { stepToBeat } from '../ranking.js';
import { topSlot } from '../families/top-slot.js';

export const singleSlot: Mechanism = {
  description: {
    summary:
      'Sells only the first slot. The highest bid on the price ladder wins, at the lowest price that still wins.',
    source: 'Xu, Peng, Xu and Yang, Algorithm 2, with its payment repaired',
    truthfulFor: 'PRIVATE_ALLOWANCES',
    welfareGuarantee: 'At least the worth of the first slot to the highest bidder, divided by 1 + epsilon.',
    randomized: false,
    needsPublicAllowances: false,
    parameters: ['epsilon'],
  },
  ...topSlot({
    stepPaid: (winner, runnerUp) => stepToBeat(winner.bidder, runnerUp),
    origin: 'LOWEST_WINNING_STEP',
  }),
};
