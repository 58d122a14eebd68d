import type { Mechanism } from '../mechanism.js';
import { type Bidder, type Draw, type Market, MAX_BID_MICROS } from '../model.js';
import { among } from '../shortlist.js';
import { utilityPicos } from '../utility.js';
import { requireWhole, validate } from '../validate.js';

/** What one report would bring a bidder, judged by her true value and allowance. */
export interface Trial {
  report: Bidder;
  slot: number | null;
  paymentPicos: bigint;
  utilityPicos: bigint | null;
}

/** Runs an auction again and again with one bidder's report changed, among only the rivals who can affect her. */
export class Trials {
  readonly truth: Bidder;
  readonly criticalBidsMicros: readonly number[];
  private readonly market: Market & { bidders: Bidder[] };
  private readonly draw: Draw;
  private readonly place: number;

  constructor(
    private readonly mechanism: Mechanism,
    market: Market,
    draw: Draw | undefined,
    bidder: number,
  ) {
    const validDraw = validate(mechanism, market, draw);
    requireWhole('bidder', bidder, 0, market.bidders.length - 1);
    const { rivals, criticalBidsMicros } = mechanism.competition(market, validDraw, bidder);
    const kept = [...rivals, bidder].sort((a, b) => a - b);

    this.truth = market.bidders[bidder]!;
    this.criticalBidsMicros = criticalBidsMicros.filter((bidMicros) => bidMicros <= MAX_BID_MICROS);
    ({ market: this.market, draw: this.draw } = among(kept, market, validDraw));
    this.place = kept.indexOf(bidder);
  }

  run(bidMicros: number, allowanceMicros: number): Trial {
    const report = { bidMicros, allowanceMicros };
    this.market.bidders[this.place] = report;
    const award = this.mechanism.allocate(this.market, this.draw).find(({ bidder }) => bidder === this.place);
    if (!award) return { report, slot: null, paymentPicos: 0n, utilityPicos: 0n };
    const { slot, paymentPicos } = award;
    const ctrPpm = this.market.ctrsPpm[slot - 1]!;
    const utility = utilityPicos(this.truth.bidMicros, this.truth.allowanceMicros, ctrPpm, paymentPicos);
    return { report, slot, paymentPicos, utilityPicos: utility };
  }

  /**
   * Tries the given bids under one allowance, and bisects down to the micro between any two neighbours for which
   * `hidesMore` holds. The trials come back by ascending bid.
   */
  sweep(bidsMicros: number[], allowanceMicros: number, hidesMore: (low: Trial, high: Trial) => boolean): Trial[] {
    const trials: Trial[] = [];
    const extendTo = (high: Trial, split: (lowMicros: number, highMicros: number) => number) => {
      const low = trials.at(-1);
      if (low && high.report.bidMicros - low.report.bidMicros > 1 && hidesMore(low, high)) {
        extendTo(this.run(split(low.report.bidMicros, high.report.bidMicros), allowanceMicros), halfway);
        extendTo(high, halfway);
      } else {
        trials.push(high);
      }
    };
    for (const bidMicros of [...new Set(bidsMicros)].sort((a, b) => a - b)) {
      // A change is most often at the given bid itself, which one trial just below it confirms.
      extendTo(this.run(bidMicros, allowanceMicros), justBelow);
    }
    return trials;
  }
}

const halfway = (lowMicros: number, highMicros: number) => Math.floor((lowMicros + highMicros) / 2);
const justBelow = (_lowMicros: number, highMicros: number) => highMicros - 1;
