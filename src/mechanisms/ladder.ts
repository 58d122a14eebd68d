import type { Market } from './model.js';
import { rungsFor } from './rungs.js';

/** The prices per click that a mechanism tells apart, in ascending steps. Step 0 is the lowest that may win. */
export interface PriceScale {
  priceAt(step: number): number;
  /** The highest step whose price is at most the bid, which must reach step 0. */
  stepOf(bidMicros: number): number;
}

/** The reserve, then the rungs above it. A bid's level is the price at its step. */
class Ladder implements PriceScale {
  private readonly firstRung: number;

  constructor(
    private readonly rungs: Float64Array,
    private readonly reserveMicros: number,
  ) {
    this.firstRung = countUpTo(rungs, reserveMicros);
  }

  priceAt(step: number): number {
    return step === 0 ? this.reserveMicros : this.rungs[this.firstRung + step - 1]!;
  }

  stepOf(bidMicros: number): number {
    return countUpTo(this.rungs, bidMicros) - this.firstRung;
  }
}

export const ladderOf = (market: Market): PriceScale => new Ladder(rungsFor(market.epsilonPpm), market.reserveMicros);

/** Every micro is a step, so no bid is rounded. */
export class MicroScale implements PriceScale {
  constructor(private readonly lowestMicros: number) {}

  priceAt(step: number): number {
    return this.lowestMicros + step;
  }

  stepOf(bidMicros: number): number {
    return bidMicros - this.lowestMicros;
  }
}

function countUpTo(ascending: Float64Array, limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle]! <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
