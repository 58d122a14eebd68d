import { MILLION } from './model.js';

/** An amount per click times a CTR, exactly. */
export function picos(micros: number, ppm: number): bigint {
  const product = micros * ppm;
  return product <= Number.MAX_SAFE_INTEGER ? BigInt(product) : BigInt(micros) * BigInt(ppm);
}

/** The part of an amount that an allowance covers. */
export function coveredPicos(amountPicos: bigint, allowanceMicros: number): bigint {
  return allowanceMicros === Infinity ? amountPicos : min(amountPicos, picos(allowanceMicros, MILLION));
}

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
