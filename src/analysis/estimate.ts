import { formatPicos, sum } from '../core/decimal.js';

export interface Estimate {
  mean: string;
  low: string;
  high: string;
}

/** Student's t for a two-sided 95% interval, by degrees of freedom from 1. Past these, a series is within 0.1%. */
const T_95 = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];
const t95 = (freedom: number) => T_95[freedom - 1] ?? 1.96 + 2.4 / freedom + 3 / freedom ** 2;

/** The mean of two or more totals in picos, each from its own draws, with the 95% interval of that mean. */
export function estimate(totalsPicos: readonly bigint[]): Estimate {
  const count = totalsPicos.length;
  const mean = sum(totalsPicos) / BigInt(count);
  const variance = Number(sum(totalsPicos.map((total) => (total - mean) ** 2n))) / (count - 1);
  const margin = BigInt(Math.ceil(t95(count - 1) * Math.sqrt(variance / count)));
  return { mean: formatPicos(mean), low: formatPicos(mean - margin), high: formatPicos(mean + margin) };
}
