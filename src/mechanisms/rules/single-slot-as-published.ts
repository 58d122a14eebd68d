import type { Mechanism } from '../mechanism.js';
import { topSlot } from '../families/top-slot.js';
import { singleSlot } from './single-slot.js';

export const singleSlotAsPublished: Mechanism = {
  description: {
    ...singleSlot.description,
    summary:
      'The single-slot rule as the paper prints it, for comparison. A winner who would also win a tie can pay less by bidding down to the runner-up.',
    source: 'Xu, Peng, Xu and Yang, Algorithm 2 as printed',
    truthfulFor: 'NOBODY',
  },
  ...topSlot({
    stepPaid: (winner, runnerUp) => (winner.step === runnerUp.step ? winner.step : runnerUp.step + 1),
    origin: 'STEP_ABOVE_NEXT_BID',
  }),
};
