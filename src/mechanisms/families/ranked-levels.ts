import { ladderOf, type PriceScale } from '../ladder.js';
import type { Mechanism } from '../mechanism.js';
import type { Market, Winner } from '../model.js';
import { coveredPicos, picos } from '../picos.js';
import { leaders, rankedOn, type Standing, stepToBeat } from '../ranking.js';
import { atReserve, formatMicros, formatPicos, paysReserve, youPay } from '../wording.js';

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

    explainPrices: (market, _draw, winners) => winners.map((winner) => explainPrice(market, winner)),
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

function explainPrice(market: Market, winner: Winner): string {
  const { bidMicros, allowanceMicros } = market.bidders[winner.bidder]!;
  const { slot, paymentPicos } = winner;
  const ladder = ladderOf(market);
  const levelMicros = ladder.priceAt(ladder.stepOf(bidMicros));
  const atLevelPicos = picos(levelMicros, market.ctrsPpm[slot - 1]!);
  const withinAllowancePicos = coveredPicos(atLevelPicos, allowanceMicros);

  if (paymentPicos === atLevelPicos) {
    const cause =
      withinAllowancePicos === atLevelPicos
        ? 'your allowance covers the whole payment'
        : `slot ${slot} was not to be had for less`;
    return `${youPay(winner)}, your bid rounded down to the price ladder, because ${cause}.`;
  }
  if (paysReserve(market, winner)) return atReserve(market, `a bid that low would have won as many clicks`);

  const opening = `${youPay(winner)}, or ${formatPicos(paymentPicos)} for the impression`;
  const level = `your bid rounded down to the price ladder, ${formatMicros(levelMicros)} per click`;
  const extraClicks = 'each gain in clicks at the lowest ladder price that would have won it';
  if (allowanceMicros === 0) return `${opening}: ${extraClicks}.`;
  if (paymentPicos === withinAllowancePicos) return `${opening}: exactly your allowance, as ${level}, would pass it.`;
  return `${opening}: ladder prices in full as far as your allowance of ${formatMicros(allowanceMicros)} reaches, and from there ${extraClicks}.`;
}
