import type { Market, Winner } from './model.js';
import { picos } from './picos.js';

/** Micros as currency units, with no trailing zeros. */
export const formatMicros = (micros: number): string => decimal(BigInt(micros), 6);

export const formatPicos = (amountPicos: bigint): string => decimal(amountPicos, 12);

export function paysReserve({ ctrsPpm, reserveMicros }: Market, { slot, paymentPicos }: Winner): boolean {
  return paymentPicos === picos(reserveMicros, ctrsPpm[slot - 1]!);
}

/** For a winner who pays the least that anyone may. `cause` completes "because ...". */
export function atReserve({ reserveMicros }: Market, cause: string): string {
  return reserveMicros === 0
    ? `You pay nothing, because there is no reserve and ${cause}.`
    : `You pay the reserve, ${formatMicros(reserveMicros)} per click, because ${cause}.`;
}

export const youPay = (winner: Winner): string => `You pay ${formatMicros(winner.pricePerClickMicros)} per click`;

function decimal(amount: bigint, places: number): string {
  const digits = amount.toString().padStart(places + 1, '0');
  const fraction = digits.slice(-places).replace(/0+$/, '');
  return digits.slice(0, -places) + (fraction && `.${fraction}`);
}
