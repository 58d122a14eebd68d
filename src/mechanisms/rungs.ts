import { MAX_BID_MICROS, MILLION } from './model.js';

const FRACTION_BITS = 96n;
/** Each multiplication drops less than one unit, and the later ones grow those to less than 2^32 in all. */
const MAX_DRIFT = 1n << 40n;

/** Bounded by the 1,000 valid epsilons, whose rungs take under 2 MB together. */
const rungsByEpsilon = new Map<number, Float64Array>();

/** The distinct values of ceil(10^6 * (1+e)^z), ascending, from one micro to the first above any bid. */
export function rungsFor(epsilonPpm: number): Float64Array {
  let rungs = rungsByEpsilon.get(epsilonPpm);
  if (!rungs) {
    const one = BigInt(MILLION);
    const growth = one + BigInt(epsilonPpm);
    const falling = powers(one, growth, (rung) => rung === 1).reverse();
    const rising = powers(growth, one, (rung) => rung > MAX_BID_MICROS);
    const all = [...falling, MILLION, ...rising];
    rungs = Float64Array.from(all.filter((rung, index) => rung !== all[index - 1]));
    rungsByEpsilon.set(epsilonPpm, rungs);
  }
  return rungs;
}

/**
 * ceil(10^6 * (numerator / denominator)^z) for z = 1, 2, ... The exact powers run to many thousands of digits, so a
 * fixed-point lower bound stands in for them wherever it is too far from a whole number to round differently.
 */
function powers(numerator: bigint, denominator: bigint, isLast: (rung: number) => boolean): number[] {
  const rungs: number[] = [];
  let lowerBound = BigInt(MILLION) << FRACTION_BITS;
  for (;;) {
    lowerBound = (lowerBound * numerator) / denominator;
    const floor = (lowerBound - 1n) >> FRACTION_BITS;
    const settled = floor === (lowerBound + MAX_DRIFT) >> FRACTION_BITS;
    const rung = settled ? Number(floor) + 1 : exactPower(numerator, denominator, BigInt(rungs.length + 1));
    rungs.push(rung);
    if (isLast(rung)) return rungs;
  }
}

function exactPower(numerator: bigint, denominator: bigint, exponent: bigint): number {
  return Number((BigInt(MILLION) * numerator ** exponent - 1n) / denominator ** exponent) + 1;
}
