import type { PriceScale } from './ladder.js';
import type { Market } from './model.js';
import { type Standing, stepToBeat } from './ranking.js';
import { chooseSlot } from './utility.js';

/**
 * Where two bidders who keep taking one slot from each other would stop: the last standing of the one who gives up
 * first. No other ask moves while they duel, so a bisection finds it without the rungs between.
 */
export function endOfDuel(
  market: Market,
  ladder: PriceScale,
  bars: readonly Standing[],
  slot: number,
  challenger: number,
): Standing {
  const [first, second] = [challenger, bars[slot]!.bidder].map((bidder) => {
    const asksMicros = bars.map((bar) => ladder.priceAt(stepToBeat(bidder, bar)));
    let low = bars[slot]!.step;
    let high = ladder.stepOf(market.bidders[bidder]!.bidMicros);
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      asksMicros[slot] = ladder.priceAt(middle);
      if (chooseSlot(market.bidders[bidder]!, market.ctrsPpm, asksMicros) === slot) low = middle;
      else high = middle - 1;
    }
    return { bidder, step: low };
  }) as [Standing, Standing];
  return first.step < stepToBeat(first.bidder, second) ? first : second;
}
