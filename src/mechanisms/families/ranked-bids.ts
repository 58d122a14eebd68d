import { MicroScale } from '../ladder.js';
import type { Mechanism } from '../mechanism.js';
import type { Market, Winner } from '../model.js';
import { leaders, rankedOn } from '../ranking.js';
import type { PriceMessage } from '../wording.js';

export interface RankedBidRule {
  /**
   * The payment for each filled slot. Both lists have one entry more than the filled slots: the bid after the last
   * winner's, or else the reserve, and a CTR of 0.
   */
  payments: (bidsMicros: readonly number[], ctrsPpm: readonly number[]) => bigint[];
  explainPrice: (market: Market, winner: Winner) => PriceMessage;
}

const unrounded = (market: Market) => new MicroScale(market.reserveMicros);

/** A classic auction: the slots go in order to the highest bids that meet the reserve, and allowances play no part. */
export function rankedBids(rule: RankedBidRule): Omit<Mechanism, 'description'> {
  return {
    ...rankedOn(unrounded),
    readsAllowances: false,

    allocate(market) {
      const ranked = leaders(market.bidders, market.ctrsPpm.length + 1, unrounded(market));
      const filled = Math.min(ranked.length, market.ctrsPpm.length);
      const bidsMicros = ranked.map(({ bidder }) => market.bidders[bidder]!.bidMicros);
      if (ranked.length === filled) bidsMicros.push(market.reserveMicros);
      return rule
        .payments(bidsMicros, [...market.ctrsPpm.slice(0, filled), 0])
        .map((paymentPicos, s) => ({ slot: s + 1, bidder: ranked[s]!.bidder, paymentPicos }));
    },

    explainPrices: (market, _draw, winners) => winners.map((winner) => [rule.explainPrice(market, winner)]),
  };
}
