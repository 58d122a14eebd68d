import { ladderOf } from '../ladder.js';
import type { Mechanism } from '../mechanism.js';
import { picos } from '../picos.js';
import { leaders, rankedOn, type Standing } from '../ranking.js';
import { atReserve, paysReserve, type PriceCode, youPay } from '../wording.js';

export interface TopSlotRule {
  /** The ladder step that the winner pays when she is not alone. */
  stepPaid: (winner: Standing, runnerUp: Standing) => number;
  /** How a price between the reserve and her level is explained. */
  origin: PriceCode;
}

/** Algorithm 2's allocation: the first slot alone, to the highest level and then priority. */
export function topSlot(rule: TopSlotRule): Omit<Mechanism, 'description'> {
  return {
    ...rankedOn(ladderOf, () => 1),
    readsAllowances: false,

    allocate(market) {
      const ladder = ladderOf(market);
      const [winner, runnerUp] = leaders(market.bidders, 2, ladder);
      if (!winner) return [];
      const priceMicros = runnerUp ? ladder.priceAt(rule.stepPaid(winner, runnerUp)) : market.reserveMicros;
      return [{ slot: 1, bidder: winner.bidder, paymentPicos: picos(priceMicros, market.ctrsPpm[0]!) }];
    },

    explainPrices: (market, _draw, winners) =>
      winners.map((winner) => {
        if (paysReserve(market, winner)) return [atReserve('RESERVE_WINS', market, winner)];
        const ladder = ladderOf(market);
        const levelMicros = ladder.priceAt(ladder.stepOf(market.bidders[winner.bidder]!.bidMicros));
        return [youPay(winner.pricePerClickMicros === levelMicros ? 'LEVEL_CLOSE_BID' : rule.origin, winner)];
      }),
  };
}
