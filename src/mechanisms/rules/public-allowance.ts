import type { Mechanism } from '../mechanism.js';
import { coveredPicos, max, min, picos } from '../picos.js';
import { type Climb, rankedLevels } from '../families/ranked-levels.js';

/** Each rise costs what a bidder whose value is that ladder price would just accept for the better slot. */
function payment({ ladder, step, rises, allowanceMicros }: Climb): bigint {
  const atLevel = picos(ladder.priceAt(step), rises.at(-1)!.toPpm);
  // No payment passes her level, so the allowance matters only up to there.
  const g = coveredPicos(atLevel, allowanceMicros);
  let p = 0n;
  for (const rise of rises) {
    const z = ladder.priceAt(rise.step);
    p = min(picos(z, rise.toPpm), max(p, g) + picos(z, rise.toPpm - rise.fromPpm));
  }
  return max(p, g);
}

export const publicAllowance: Mechanism = {
  description: {
    summary:
      'Ranks bids on a price ladder. A winner pays her rounded bid as far as her allowance reaches, and beyond it only what each better slot took to win. Admins must set the allowances.',
    source: 'Xu, Peng, Xu and Yang, Algorithm 1, with its payment repaired',
    truthfulFor: 'PUBLIC_ALLOWANCES',
    welfareGuarantee: 'At least the optimum divided by 1 + epsilon, in every auction.',
    randomized: false,
    needsPublicAllowances: true,
    parameters: ['epsilon'],
  },
  ...rankedLevels(payment),
};
