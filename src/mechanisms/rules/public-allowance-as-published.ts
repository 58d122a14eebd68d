import type { Mechanism } from '../mechanism.js';
import { coveredPicos, picos } from '../picos.js';
import { type Climb, rankedLevels } from '../families/ranked-levels.js';
import { publicAllowance } from './public-allowance.js';

/** m * f(m) for the highest ladder price m that the allowance covers, plus each rise above m at its own price. */
function payment({ ladder, step, rises, allowanceMicros }: Climb): bigint {
  const g = coveredPicos(picos(ladder.priceAt(step), rises.at(-1)!.toPpm), allowanceMicros);
  const lastCovered = rises.findLastIndex((rise) => picos(ladder.priceAt(rise.step), rise.toPpm) <= g);

  let p = 0n;
  if (lastCovered >= 0) {
    const { toPpm } = rises[lastCovered]!;
    const lastStepAtThatCtr = (rises[lastCovered + 1]?.step ?? step + 1) - 1;
    const m = Math.min(lastStepAtThatCtr, ladder.stepOf(Number(g / BigInt(toPpm))));
    p = picos(ladder.priceAt(m), toPpm);
  }
  for (const rise of rises.slice(lastCovered + 1)) p += picos(ladder.priceAt(rise.step), rise.toPpm - rise.fromPpm);
  return p;
}

export const publicAllowanceAsPublished: Mechanism = {
  description: {
    ...publicAllowance.description,
    summary:
      'The public-allowance rule as the paper prints it, for comparison. A bidder can gain by overbidding, because unused allowance then buys her a better slot.',
    source: 'Xu, Peng, Xu and Yang, Algorithm 1 as printed',
    truthfulFor: 'NOBODY',
  },
  ...rankedLevels(payment),
};
