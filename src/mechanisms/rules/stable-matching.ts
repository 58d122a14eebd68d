import { endOfDuel } from '../duel.js';
import { ladderOf } from '../ladder.js';
import type { Award, Mechanism } from '../mechanism.js';
import type { Market, Winner } from '../model.js';
import { openingBars } from '../opening-bars.js';
import { picos } from '../picos.js';
import { leaders, rankedOn, stepToBeat } from '../ranking.js';
import { chooseSlot } from '../utility.js';
import { atReserve, paysReserve, type PriceMessage, priceMessage, youPay } from '../wording.js';

/** After this many moves in a row on one slot, working out where they end is cheaper than making more. */
const DUEL_MOVES = 8;

/** Bidder-proposing deferred acceptance over (slot, ladder price) pairs. */
function allocate(market: Market): Award[] {
  const { bidders, ctrsPpm } = market;
  const ladder = ladderOf(market);
  const ranked = leaders(bidders, ctrsPpm.length + 1, ladder);
  const winners = ranked.slice(0, ctrsPpm.length);

  // A slot's bar is the standing to beat for it: its holder's, once it has one.
  const bars = openingBars(market, ladder, winners, ranked[ctrsPpm.length]);
  const held = bars.map(() => false);
  const asksMicros = bars.map(() => Infinity);
  const waiting = winners.map(({ bidder }) => bidder);
  let lastChosen = -1;
  let movesInARow = 0;

  for (let bidder = waiting.pop(); bidder !== undefined; bidder = waiting.pop()) {
    for (let j = 0; j < bars.length; j++) asksMicros[j] = ladder.priceAt(stepToBeat(bidder, bars[j]));
    const chosen = chooseSlot(bidders[bidder]!, ctrsPpm, asksMicros);
    const bar = bars[chosen]!;
    if (held[chosen]) waiting.push(bar.bidder);

    movesInARow = chosen === lastChosen ? movesInARow + 1 : 1;
    lastChosen = chosen;
    if (movesInARow === DUEL_MOVES) {
      bars[chosen] = endOfDuel(market, ladder, bars, chosen, bidder);
      held[chosen] = false;
      waiting.push(bidder);
    } else {
      bars[chosen] = { bidder, step: stepToBeat(bidder, bar) };
      held[chosen] = true;
    }
  }

  return bars.map(({ bidder, step }, j) => ({
    slot: j + 1,
    bidder,
    paymentPicos: picos(ladder.priceAt(step), ctrsPpm[j]!),
  }));
}

function explainPrice(market: Market, winner: Winner): PriceMessage[] {
  if (paysReserve(market, winner)) return [atReserve('RESERVE_UNCONTESTED', market, winner)];
  const ladder = ladderOf(market);
  const level = ladder.stepOf(market.bidders[winner.bidder]!.bidMicros);
  const isLevel = level === ladder.stepOf(winner.pricePerClickMicros);
  const price = youPay('STABLE_PRICE', winner);
  return isLevel ? [price, priceMessage('PRICE_IS_LEVEL')] : [price];
}

export const stableMatching: Mechanism = {
  description: {
    summary:
      'Slot prices climb a ladder until every bidder has the slot that she likes best at those prices, or can afford none. It leaves no slot empty while a bidder waits, and uses no chance.',
    source: 'Deferred acceptance with prices, after Kelso and Crawford (1982) and Hatfield and Milgrom (2005)',
    truthfulFor: 'PRIVATE_ALLOWANCES',
    welfareGuarantee: 'At least the optimum divided by 2 + epsilon, less a micro per click, in every auction.',
    randomized: false,
    needsPublicAllowances: false,
    parameters: ['epsilon'],
  },
  ...rankedOn(ladderOf),
  readsAllowances: true,
  allocate,
  explainPrices: (market, _draw, winners) => winners.map((winner) => explainPrice(market, winner)),
};
