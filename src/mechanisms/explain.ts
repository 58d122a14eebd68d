import { type MechanismName, mechanismNamed } from './catalogue.js';
import { textOf } from './message.js';
import type { Draw, Market, Outcome, Reason } from './model.js';
import { validate } from './validate.js';
import type { PriceMessage } from './wording.js';

export interface Explanation {
  /** By bidder. */
  reasons: Reason[];
  /** By winner: how her price came about, in words fit to show her. */
  pricing: string[];
  /** The same, as codes and values. */
  priceMessages: PriceMessage[][];
}

/** Explains an outcome that `runMechanism` gave for the same name, market and draw. */
export function explainOutcome(
  name: MechanismName,
  market: Market,
  draw: Draw | undefined,
  { winners }: Pick<Outcome, 'winners'>,
): Explanation {
  const mechanism = mechanismNamed(name);
  const validDraw = validate(mechanism, market, draw);
  const won = new Set(winners.map(({ bidder }) => bidder));
  const whyLost = mechanism.explainLosses(market, validDraw);
  const priceMessages = mechanism.explainPrices(market, validDraw, winners);
  return {
    reasons: market.bidders.map(({ bidMicros }, bidder) => {
      if (won.has(bidder)) return 'WON';
      return bidMicros < market.reserveMicros ? 'BELOW_RESERVE' : whyLost(bidder);
    }),
    pricing: priceMessages.map(textOf),
    priceMessages,
  };
}
