import type { Bidder, Draw, Market } from './model.js';
import { validateBidder } from './validate.js';

/**
 * Checks every bidder and keeps those who may matter, in the only pass over a market that may be too big for the
 * processor's cache. With k slots, a bidder neither wins nor sets a price if k + 1 earlier bidders on her side of the
 * draw bid at least as much. `topBidsMicros` starts with the k highest bids of all.
 */
export function shortlist({ bidders, ctrsPpm }: Market, draw: Draw): { kept: number[]; topBidsMicros: number[] } {
  const depth = ctrsPpm.length + 1;
  const kept: number[] = [];
  const topOfBuyers: number[] = [];
  const topOfPricingSet: number[] = [];
  const isSplit = draw.inPricingSet.length > 0;
  let outOfTheRunningMicros = -1;

  for (let i = 0; i < bidders.length; i++) {
    const bidder = bidders[i]!;
    validateBidder(bidder, i);
    if (bidder.bidMicros <= outOfTheRunningMicros) continue;
    if (!admit(isSplit && draw.inPricingSet[i] ? topOfPricingSet : topOfBuyers, depth, bidder.bidMicros)) continue;
    kept.push(i);
    outOfTheRunningMicros = Math.min(bar(topOfBuyers, depth), isSplit ? bar(topOfPricingSet, depth) : Infinity);
  }

  for (const bidMicros of topOfPricingSet) admit(topOfBuyers, depth, bidMicros);
  return { kept, topBidsMicros: topOfBuyers };
}

/** The same auction among some of its bidders, whose indices must ascend. */
export function among(
  kept: readonly number[],
  { ctrsPpm, bidders, reserveMicros, epsilonPpm, betaPpm }: Market,
  draw: Draw,
): { market: Market & { bidders: Bidder[] }; draw: Draw } {
  const { inPricingSet, singleSlot } = draw;
  return {
    market: { ctrsPpm, bidders: kept.map((i) => bidders[i]!), reserveMicros, epsilonPpm, betaPpm },
    draw: inPricingSet.length === 0 ? draw : { inPricingSet: kept.map((i) => inPricingSet[i]!), singleSlot },
  };
}

const bar = (topMicros: readonly number[], depth: number) => (topMicros.length < depth ? -1 : topMicros[depth - 1]!);

/** Puts a bid into a descending list of at most `depth`, and says whether it earned a place. */
function admit(topMicros: number[], depth: number, bidMicros: number): boolean {
  if (bidMicros <= bar(topMicros, depth)) return false;
  let place = Math.min(topMicros.length, depth - 1);
  for (; place > 0 && topMicros[place - 1]! < bidMicros; place--) topMicros[place] = topMicros[place - 1]!;
  topMicros[place] = bidMicros;
  return true;
}
