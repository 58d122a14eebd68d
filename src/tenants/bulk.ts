import { indexBy } from '../core/collections.js';
import { notFound } from '../core/errors.js';

export interface BulkChange {
  count: number;
  changedCount: number;
}

/** A change to many things is refused whole if one of its ids found nothing. */
export function refuseMissing(ids: readonly string[], found: readonly { id: string }[], thing: string): void {
  const known = indexBy(found, ({ id }) => id);
  const missing = ids.findIndex((id) => !known.has(id));
  if (missing >= 0) throw notFound(['input', 'ids', missing], thing);
}

/** For telling someone how much was changed: "1 row", "2,500 rows". */
export const counted = (count: number, thing: string) =>
  `${count.toLocaleString('en-US')} ${thing}${count === 1 ? '' : 's'}`;
