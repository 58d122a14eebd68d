import { type MechanismName, mechanismNamed } from '../catalogue.js';
import type { Mechanism } from '../mechanism.js';
import { type Bidder, type Draw, type Market, MAX_BID_MICROS } from '../model.js';
import { type Trial, Trials } from './trials.js';

export interface Misreport {
  truthfulUtilityPicos: bigint;
  gainPicos: bigint;
  /** Null when no report beats the truth. */
  report: Bidder | null;
  /** What the report brings her, or what the truth does when there is none. */
  slot: number | null;
  paymentPicos: bigint;
}

/**
 * Takes a bidder's bid and allowance for the truth, and finds the report that pays her most while the other bidders and
 * the draw stay fixed. Her allowance counts as private unless the mechanism needs public ones.
 */
export function bestMisreport(
  name: MechanismName,
  market: Market,
  draw: Draw | undefined,
  bidder: number,
  options?: { allowanceIsPrivate: boolean },
): Misreport {
  const mechanism = mechanismNamed(name);
  const allowanceIsPrivate = options?.allowanceIsPrivate ?? !mechanism.description.needsPublicAllowances;
  const { truthful, others } = searchReports(mechanism, market, draw, bidder, allowanceIsPrivate);

  let best = truthful;
  for (const trial of others) if (trial.utilityPicos !== null && trial.utilityPicos > best.utilityPicos!) best = trial;
  return {
    // No mechanism charges more than the bid, so the truth never has a utility of minus infinity.
    truthfulUtilityPicos: truthful.utilityPicos!,
    gainPicos: best.utilityPicos! - truthful.utilityPicos!,
    report: best === truthful ? null : best.report,
    slot: best.slot,
    paymentPicos: best.paymentPicos,
  };
}

/**
 * Reaches every slot that any report can win, at the least that any report pays for it.
 *
 * A higher bid never wins a later slot, so bisection finds whatever slots lie between two critical bids. Of the false
 * allowances, the two extremes are enough: where the allowance enters the payment, 0 pays least, and where it steers her
 * choice, an unlimited one takes the best slot that the bid affords, which lets the bid alone pick any slot on offer.
 */
export function searchReports(
  mechanism: Mechanism,
  market: Market,
  draw: Draw | undefined,
  bidder: number,
  allowanceIsPrivate: boolean,
): { truthful: Trial; others: Trial[] } {
  const trials = new Trials(mechanism, market, draw, bidder);
  const { bidMicros, allowanceMicros } = trials.truth;
  const lies = allowanceIsPrivate && mechanism.readsAllowances ? [0, Infinity] : [];
  const bidsMicros = [0, ...trials.criticalBidsMicros, MAX_BID_MICROS];

  const placeOf = (trial: Trial) => trial.slot ?? market.ctrsPpm.length + 1;
  const skipsSlot = (low: Trial, high: Trial) => Math.abs(placeOf(low) - placeOf(high)) > 1;
  return {
    truthful: trials.run(bidMicros, allowanceMicros),
    others: [...new Set([allowanceMicros, ...lies])].flatMap((reported) =>
      trials.sweep(bidsMicros, reported, skipsSlot),
    ),
  };
}
