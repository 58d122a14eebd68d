import { type MechanismName, mechanismNamed } from './catalogue.js';
import type { Draw, Market, Outcome } from './model.js';
import { picos } from './picos.js';
import { highestBidders } from './ranking.js';
import { validate } from './validate.js';

/** Runs one auction. A randomized mechanism needs a draw, and the others ignore it. Bad input throws a RangeError. */
export function runMechanism(name: MechanismName, market: Market, draw?: Draw): Outcome {
  const mechanism = mechanismNamed(name);
  const validDraw = validate(mechanism, market, draw);
  const { bidders, ctrsPpm } = market;
  const worthPicos = (bidder: number, slot: number) => picos(bidders[bidder]!.bidMicros, ctrsPpm[slot - 1]!);

  const winners = mechanism.allocate(market, validDraw).map(({ slot, bidder, paymentPicos }) => {
    return { slot, bidder, paymentPicos, pricePerClickMicros: Number(paymentPicos / BigInt(ctrsPpm[slot - 1]!)) };
  });
  const best = highestBidders(bidders, ctrsPpm.length);
  const outcome: Outcome = {
    winners,
    welfarePicos: winners.reduce((sum, { bidder, slot }) => sum + worthPicos(bidder, slot), 0n),
    optimalWelfarePicos: best.reduce((sum, bidder, j) => sum + worthPicos(bidder, j + 1), 0n),
  };
  if (mechanism.branch) outcome.branch = mechanism.branch(validDraw);
  return outcome;
}
