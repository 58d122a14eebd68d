import type { PriceScale } from './ladder.js';
import type { Market } from './model.js';
import { type Standing, stepToBeat } from './ranking.js';
import { prefers } from './utility.js';

/**
 * For each slot that STABLE_MATCHING fills, a standing that its final holder is sure to beat. Deferred acceptance ends
 * the same from any such start, and is spared a climb of up to 20,000 rungs a slot.
 *
 * The last slot must keep out the first loser. Slot j must keep out everyone who ends in a later slot, and each of those
 * would pay for j at least what she would if she had her pick of the later slots at their opening prices. Who they are
 * is not yet known, but with n later slots, one of them offers at least the n-th lowest of all the winners' offers.
 */
export function openingBars(
  { bidders, ctrsPpm }: Market,
  ladder: PriceScale,
  winners: readonly Standing[],
  // With no loser, one who is last in priority at the first ladder price keeps nobody out.
  firstLoser: Standing = { bidder: bidders.length, step: 0 },
): Standing[] {
  const bars = winners.map(() => firstLoser);
  // `step` is her offer for the slot in hand, and `fallback...` her pick of the later slots.
  const offers = winners.map(({ bidder, step }) => ({ bidder, step, level: step, fallbackPpm: 0, fallbackMicros: 0 }));

  for (let j = winners.length - 2; j >= 0; j--) {
    const nextBar = bars[j + 1]!;
    for (const offer of offers) {
      const bidder = bidders[offer.bidder]!;
      const askMicros = ladder.priceAt(stepToBeat(offer.bidder, nextBar));
      const affordable = askMicros <= bidder.bidMicros;
      if (affordable && !prefers(bidder, offer.fallbackPpm, offer.fallbackMicros, ctrsPpm[j + 1]!, askMicros)) {
        offer.fallbackPpm = ctrsPpm[j + 1]!;
        offer.fallbackMicros = askMicros;
      }

      // The highest step at which she would leave her fallback for slot j. She would at the fallback's own price.
      let low = firstLoser.step;
      let high = offer.level;
      while (low < high) {
        const middle = (low + high + 1) >>> 1;
        const stays = prefers(bidder, offer.fallbackPpm, offer.fallbackMicros, ctrsPpm[j]!, ladder.priceAt(middle));
        if (stays) high = middle - 1;
        else low = middle;
      }
      offer.step = low;
    }

    sortAscending(offers);
    const { bidder, step } = offers[winners.length - j - 2]!;
    bars[j] = { bidder, step };
  }
  return bars;
}

/** An insertion sort, since the order changes little from one slot to the next. */
function sortAscending(standings: Standing[]): void {
  for (let next = 1; next < standings.length; next++) {
    const moving = standings[next]!;
    let place = next;
    for (; place > 0 && moving.step < stepToBeat(moving.bidder, standings[place - 1]); place--) {
      standings[place] = standings[place - 1]!;
    }
    standings[place] = moving;
  }
}
