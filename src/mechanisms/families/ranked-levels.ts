import { ladderOf, type PriceScale } from '../ladder.js';
import type { Mechanism } from '../mechanism.js';
import { ofMicros, ofPicos } from '../message.js';
import type { Market, Winner } from '../model.js';
import { coveredPicos, picos } from '../picos.js';
import { leaders, rankedOn, type Standing, stepToBeat } from '../ranking.js';
import { atReserve, paysReserve, type PriceMessage, youPay } from '../wording.js';

/** A ladder step at which f, the CTR that a winner would get with the others unchanged, goes up. */
export interface Rise {
  step: number;
  fromPpm: number;
  toPpm: number;
}

/** All that a public-allowance rule needs to price one winner. */
export interface Climb {
  ladder: PriceScale;
  /** The step of her level. */
  step: number;
  /** Ascending, up to her level. The last one reaches the CTR of her slot. */
  rises: Rise[];
  allowanceMicros: number;
}

/** Algorithm 1's allocation, by level and then priority, under the given payment rule. */
export function rankedLevels(payment: (climb: Climb) => bigint): Omit<Mechanism, 'description'> {
  return {
    ...rankedOn(ladderOf),
    readsAllowances: true,

    allocate(market) {
      const { bidders, ctrsPpm } = market;
      const ladder = ladderOf(market);
      const ranked = leaders(bidders, ctrsPpm.length + 1, ladder);
      return ranked.slice(0, ctrsPpm.length).map(({ bidder, step }, place) => {
        const { allowanceMicros } = bidders[bidder]!;
        const paymentPicos = payment({ ladder, step, rises: risesOf(ranked, place, ctrsPpm), allowanceMicros });
        return { slot: place + 1, bidder, paymentPicos };
      });
    },

    explainPrices: (market, _draw, winners) => winners.map((winner) => [explainPrice(market, winner)]),
  };
}

/** Walks the rivals below her, not the ladder: slot j or better is hers once she beats the one now ranked j + 1. */
function risesOf(ranked: readonly Standing[], place: number, ctrsPpm: readonly number[]): Rise[] {
  const rises: Rise[] = [];
  for (let j = Math.min(ranked.length, ctrsPpm.length) - 1; j >= place; j--) {
    const step = stepToBeat(ranked[place]!.bidder, ranked[j + 1]);
    const last = rises.at(-1);
    const toPpm = ctrsPpm[j]!;
    if (last?.step === step) last.toPpm = toPpm;
    else if (last?.toPpm !== toPpm) rises.push({ step, fromPpm: last?.toPpm ?? 0, toPpm });
  }
  return rises;
}

function explainPrice(market: Market, winner: Winner): PriceMessage {
  const { bidMicros, allowanceMicros } = market.bidders[winner.bidder]!;
  const { slot, paymentPicos } = winner;
  const ladder = ladderOf(market);
  const levelMicros = ladder.priceAt(ladder.stepOf(bidMicros));
  const atLevelPicos = picos(levelMicros, market.ctrsPpm[slot - 1]!);
  const withinAllowancePicos = coveredPicos(atLevelPicos, allowanceMicros);

  if (paymentPicos === atLevelPicos) {
    return youPay(withinAllowancePicos === atLevelPicos ? 'LEVEL_COVERED' : 'LEVEL_NEEDED', winner);
  }
  if (paysReserve(market, winner)) return atReserve('RESERVE_WINS_AS_MUCH', market, winner);

  const payment = ofPicos(paymentPicos);
  if (allowanceMicros === 0) return youPay('CLICK_GAINS', winner, { payment });
  return paymentPicos === withinAllowancePicos
    ? youPay('WHOLE_ALLOWANCE', winner, { payment, level: ofMicros(levelMicros) })
    : youPay('ALLOWANCE_THEN_GAINS', winner, { payment, allowance: ofMicros(allowanceMicros) });
}
