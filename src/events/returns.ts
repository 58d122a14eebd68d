import { formatMillionths, smaller, sum } from '../core/decimal.js';
import { badInput } from '../core/errors.js';
import type { Return } from './events.js';

/** A purchase's line, and what has come back of it. Quantities are in millionths. */
export interface Line {
  productId: string;
  quantityMillionths: bigint;
  amountMicros: bigint;
  returnedMillionths: bigint;
}

const keptOf = ({ quantityMillionths, returnedMillionths }: Line) => quantityMillionths - returnedMillionths;

export const returnedMicrosOf = (line: Line) => (line.amountMicros * line.returnedMillionths) / line.quantityMillionths;

/** The lines after a return. Where a product is on several, it comes off the first ones. */
export function afterReturn(lines: readonly Line[], { items, path }: Return): Line[] {
  if (!items) return lines.map((line) => ({ ...line, returnedMillionths: line.quantityMillionths }));
  const after = lines.map((line) => ({ ...line }));
  items.forEach(({ productId, quantityMillionths }, index) => {
    const its = after.filter((line) => line.productId === productId);
    if (its.length === 0) throw badInput([...path, 'items', index, 'productId'], 'The purchase has no such product.');
    const kept = sum(its.map(keptOf));
    if (quantityMillionths > kept) {
      throw badInput(
        [...path, 'items', index, 'quantity'],
        `Only ${formatMillionths(kept)} of it can still be returned.`,
      );
    }
    let left = quantityMillionths;
    for (const line of its) {
      const taken = smaller(left, keptOf(line));
      line.returnedMillionths += taken;
      left -= taken;
    }
  });
  return after;
}
