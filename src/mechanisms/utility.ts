import { type Bidder, MILLION } from './model.js';
import { coveredPicos, picos } from './picos.js';

/** Her value for the slot less the payment beyond her allowance. Null is minus infinity: she pays more than it is worth. */
export function utilityPicos(
  valueMicros: number,
  allowanceMicros: number,
  ctrPpm: number,
  paymentPicos: bigint,
): bigint | null {
  const worthPicos = picos(valueMicros, ctrPpm);
  if (paymentPicos > worthPicos) return null;
  return worthPicos - paymentPicos + coveredPicos(paymentPicos, allowanceMicros);
}

/** Utilities stay below 2^60, where each rounding is at most 2^7, so a gap wider than this has the right sign. */
const ROUNDING_MARGIN_PICOS = 2 ** 12;

/** Whether she strictly prefers the first of two slots, both at prices per click that she can afford. */
export function prefers(
  bidder: Bidder,
  ctrPpm: number,
  priceMicros: number,
  otherCtrPpm: number,
  otherPriceMicros: number,
): boolean {
  const gap = roundedUtility(bidder, ctrPpm, priceMicros) - roundedUtility(bidder, otherCtrPpm, otherPriceMicros);
  const nothingRounded = bidder.bidMicros * MILLION <= Number.MAX_SAFE_INTEGER;
  if (nothingRounded || Math.abs(gap) > ROUNDING_MARGIN_PICOS) return gap > 0;
  return exactUtility(bidder, ctrPpm, priceMicros) > exactUtility(bidder, otherCtrPpm, otherPriceMicros);
}

/** The index of the slot that she chooses at these prices per click, or -1 if she can afford none. */
export function chooseSlot(bidder: Bidder, ctrsPpm: readonly number[], pricesMicros: readonly number[]): number {
  let best = -1;
  let cheapestMicros = bidder.bidMicros + 1;
  for (let slot = 0; slot < pricesMicros.length; slot++) {
    const priceMicros = pricesMicros[slot]!;
    // A later slot has no more clicks, so it must be cheaper than every earlier one to stand a chance.
    if (priceMicros >= cheapestMicros) continue;
    cheapestMicros = priceMicros;
    if (best < 0 || prefers(bidder, ctrsPpm[slot]!, priceMicros, ctrsPpm[best]!, pricesMicros[best]!)) best = slot;
  }
  return best;
}

function roundedUtility({ bidMicros, allowanceMicros }: Bidder, ctrPpm: number, priceMicros: number): number {
  const worthPicos = bidMicros * ctrPpm;
  const excessPicos = priceMicros * ctrPpm - allowanceMicros * MILLION;
  return excessPicos > 0 ? worthPicos - excessPicos : worthPicos;
}

function exactUtility({ bidMicros, allowanceMicros }: Bidder, ctrPpm: number, priceMicros: number): bigint {
  return utilityPicos(bidMicros, allowanceMicros, ctrPpm, picos(priceMicros, ctrPpm))!;
}
