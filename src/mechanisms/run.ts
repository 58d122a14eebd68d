import { type MechanismName, mechanismNamed } from './catalogue.js';
import type { Draw, Market, Outcome } from './model.js';
import { picos } from './picos.js';
import { among, shortlist } from './shortlist.js';
import { validateAllButBidders } from './validate.js';

/** Runs one auction. A randomized mechanism needs a draw, and the others ignore it. Bad input throws a RangeError. */
export function runMechanism(name: MechanismName, market: Market, draw?: Draw): Outcome {
  const mechanism = mechanismNamed(name);
  const validDraw = validateAllButBidders(mechanism, market, draw);
  const { kept, topBidsMicros } = shortlist(market, validDraw);
  const contest = among(kept, market, validDraw);
  const { bidders, ctrsPpm } = market;

  const outcome: Outcome = { winners: [], welfarePicos: 0n, optimalWelfarePicos: 0n };
  for (const { slot, bidder: place, paymentPicos } of mechanism.allocate(contest.market, contest.draw)) {
    const bidder = kept[place]!;
    const ctrPpm = ctrsPpm[slot - 1]!;
    outcome.winners.push({ slot, bidder, paymentPicos, pricePerClickMicros: Number(paymentPicos / BigInt(ctrPpm)) });
    outcome.welfarePicos += picos(bidders[bidder]!.bidMicros, ctrPpm);
  }
  for (let j = 0; j < Math.min(ctrsPpm.length, bidders.length); j++) {
    outcome.optimalWelfarePicos += picos(topBidsMicros[j]!, ctrsPpm[j]!);
  }
  if (mechanism.branch) outcome.branch = mechanism.branch(validDraw);
  return outcome;
}
