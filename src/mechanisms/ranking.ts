import type { PriceScale } from './ladder.js';
import type { Mechanism } from './mechanism.js';
import type { Bidder, Market } from './model.js';

/** A bidder at a step of a price scale. The higher step ranks first, then the lower index. */
export interface Standing {
  bidder: number;
  step: number;
}

/** The first `count` by step and then priority, of those who reach the scale. One pass, with no sort. */
export function leaders(
  bidders: readonly Bidder[],
  count: number,
  scale: PriceScale,
  eligible?: readonly boolean[],
): Standing[] {
  const ranked: Standing[] = [];
  let entryMicros = scale.priceAt(0);
  for (let bidder = 0; bidder < bidders.length; bidder++) {
    const { bidMicros } = bidders[bidder]!;
    if (bidMicros < entryMicros || (eligible && !eligible[bidder])) continue;
    const step = scale.stepOf(bidMicros);
    let place = Math.min(ranked.length, count - 1);
    for (; place > 0 && ranked[place - 1]!.step < step; place--) ranked[place] = ranked[place - 1]!;
    ranked[place] = { bidder, step };
    // Whoever comes later loses ties, so she needs a full step more than the last leader.
    if (ranked.length === count) entryMicros = scale.priceAt(ranked[count - 1]!.step + 1);
  }
  return ranked;
}

/** The lowest step at which a bidder ranks above a rival, or step 0 if there is none. */
export function stepToBeat(bidder: number, rival: Standing | undefined): number {
  if (!rival) return 0;
  return rival.step + Number(bidder >= rival.bidder);
}

/** What all mechanisms share whose winners are the leaders on a price scale. */
export function rankedOn(
  scaleOf: (market: Market) => PriceScale,
  slotsSold = (market: Market) => market.ctrsPpm.length,
): Pick<Mechanism, 'explainLosses' | 'competition'> {
  return {
    explainLosses(market) {
      const scale = scaleOf(market);
      const lastWinner = leaders(market.bidders, slotsSold(market), scale).at(-1);
      return (bidder) => (scale.stepOf(market.bidders[bidder]!.bidMicros) === lastWinner?.step ? 'LOST_TIE' : 'OUTBID');
    },

    competition(market, _draw, bidder) {
      const scale = scaleOf(market);
      const count = slotsSold(market);
      const rivals = leaders(market.bidders, count + 1, scale)
        .filter((leader) => leader.bidder !== bidder)
        .slice(0, count);
      const steps = rivals.map((rival) => stepToBeat(bidder, rival));
      if (rivals.length < count) steps.push(0);
      return {
        rivals: rivals.map((rival) => rival.bidder),
        criticalBidsMicros: steps.map((step) => scale.priceAt(step)),
      };
    },
  };
}
