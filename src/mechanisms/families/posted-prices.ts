import { MicroScale } from '../ladder.js';
import type { Award, Mechanism } from '../mechanism.js';
import type { Draw, Market } from '../model.js';
import { picos } from '../picos.js';
import { leaders } from '../ranking.js';
import { chooseSlot } from '../utility.js';
import { atReserve, paysReserve, type PriceCode, youPay } from '../wording.js';

export interface PostedPriceRule {
  /** The price per click of each slot, never rising, from the pricing set's highest bids: one a slot, padded with 0. */
  pricesMicros: (market: Market, sampleMicros: readonly number[]) => number[];
  /** How a price above the reserve is explained. */
  origin: PriceCode;
}

/** A sale in which the pricing set's bids fix the prices, and the other bidders buy in order of arrival. */
export function postedPrices(rule: PostedPriceRule): Omit<Mechanism, 'description'> {
  const sample = (market: Market, draw: Draw) =>
    leaders(market.bidders, market.ctrsPpm.length, new MicroScale(0), draw.inPricingSet).map(({ bidder }) => bidder);

  function pricesFrom(market: Market, sampled: readonly number[]): number[] {
    const sampleMicros = market.ctrsPpm.map((_, j) =>
      j < sampled.length ? market.bidders[sampled[j]!]!.bidMicros : 0,
    );
    return rule.pricesMicros(market, sampleMicros);
  }

  return {
    readsAllowances: true,

    allocate: (market, draw) => sell(market, draw, pricesFrom(market, sample(market, draw))),

    explainLosses(market, draw) {
      const cheapestMicros = pricesFrom(market, sample(market, draw)).at(-1)!;
      return (bidder) => {
        if (draw.inPricingSet[bidder]) return 'IN_PRICING_SET';
        return market.bidders[bidder]!.bidMicros >= cheapestMicros ? 'SLOTS_TAKEN' : 'OUTBID';
      };
    },

    explainPrices: (market, _draw, winners) =>
      winners.map((winner) => [
        paysReserve(market, winner) ? atReserve('RESERVE_POSTED', market, winner) : youPay(rule.origin, winner),
      ]),

    competition(market, draw, bidder) {
      const sampled = sample(market, draw);
      const pricesMicros = pricesFrom(market, sampled);
      const buyers = sell(market, draw, pricesMicros).map((award) => award.bidder);
      return {
        rivals: [...sampled.filter((rival) => rival !== bidder), ...buyers.filter((rival) => rival < bidder)],
        criticalBidsMicros: pricesMicros,
      };
    },
  };
}

function sell({ bidders, ctrsPpm }: Market, { inPricingSet }: Draw, pricesMicros: readonly number[]): Award[] {
  const awards: Award[] = [];
  const asksMicros = [...pricesMicros];
  let cheapestMicros = Math.min(...asksMicros);
  for (let bidder = 0; bidder < bidders.length && awards.length < ctrsPpm.length; bidder++) {
    if (bidders[bidder]!.bidMicros < cheapestMicros || inPricingSet[bidder]) continue;
    const chosen = chooseSlot(bidders[bidder]!, ctrsPpm, asksMicros);
    awards.push({ slot: chosen + 1, bidder, paymentPicos: picos(asksMicros[chosen]!, ctrsPpm[chosen]!) });
    asksMicros[chosen] = Infinity;
    cheapestMicros = Math.min(...asksMicros);
  }
  return awards.sort((a, b) => a.slot - b.slot);
}
