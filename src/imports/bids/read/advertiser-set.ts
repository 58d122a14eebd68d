import { formatMillionths } from '../../../core/decimal.js';
import { detached } from '../../../files/names.js';
import { badRow } from '../../../files/refusals.js';
import { BoundedMap } from './bounded-map.js';
import type { FileAdvertiser } from './types.js';

type Term = 'allowance' | 'budget';

const amountOf = ({ amountMicros }: NonNullable<FileAdvertiser[Term]>) =>
  amountMicros === null ? 'unlimited' : formatMillionths(amountMicros);

/** The advertisers of a file. An allowance or budget may stand on any of her rows, as long as they agree. */
export class AdvertiserSet {
  private readonly advertisers = new BoundedMap<FileAdvertiser>();
  private readonly firstRows = { allowance: new Map<string, number>(), budget: new Map<string, number>() };

  named(name: string, row: number): FileAdvertiser {
    return this.advertisers.get(name) ?? this.advertisers.put(name, { name: detached(name) }, row, name);
  }

  /** Returns whether this row is the first to give the term. */
  set<T extends Term>(name: string, term: T, value: NonNullable<FileAdvertiser[T]>, row: number): boolean {
    const advertiser = this.named(name, row);
    const earlier = advertiser[term];
    if (!earlier) {
      advertiser[term] = value;
      this.firstRows[term].set(advertiser.name, row);
    } else if (earlier.amountMicros !== value.amountMicros || earlier.period !== value.period) {
      throw badRow(row, 'conflictingTerms', {
        term,
        advertiser: name,
        amount: amountOf(value),
        period: value.period,
        earlierAmount: amountOf(earlier),
        earlierPeriod: earlier.period,
        earlierRow: this.firstRows[term].get(name)!,
      });
    }
    return !earlier;
  }

  list(): FileAdvertiser[] {
    return [...this.advertisers.values()];
  }
}
