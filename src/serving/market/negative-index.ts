import { type Keyword, termOf, termsOfQuery } from '../../bids/matching.js';
import { getOrCreate } from '../../core/collections.js';

/** A negative keyword, in match form, and all who have it. */
export interface Negative extends Keyword {
  accountIds: Set<string>;
}

export const nameOf = ({ matchType, keyword }: Keyword) => `${matchType} ${keyword}`;

/** The accounts' negative keywords by term, so that a query meets only those that have a word of it. */
export class NegativeIndex {
  /** Of all the accounts' lists together. */
  size = 0;
  readonly #byTerm = new Map<string, Map<string, Negative>>();
  readonly #byAccount = new Map<string, Negative[]>();

  set(accountId: string, keywords: readonly Keyword[]): void {
    const before = this.#byAccount.get(accountId) ?? [];
    for (const negative of before) this.#leave(negative, accountId);
    const after = keywords.map((keyword) => this.#join(keyword, accountId));
    if (after.length > 0) this.#byAccount.set(accountId, after);
    else this.#byAccount.delete(accountId);
    this.size += after.length - before.length;
  }

  /** Those that may match a query in match form. */
  near(query: string): Negative[] {
    return this.size === 0 ? [] : termsOfQuery(query).flatMap((term) => [...(this.#byTerm.get(term)?.values() ?? [])]);
  }

  #join(keyword: Keyword, accountId: string): Negative {
    const underTerm = getOrCreate(this.#byTerm, termOf(keyword), () => new Map<string, Negative>());
    const negative = getOrCreate(underTerm, nameOf(keyword), () => ({ ...keyword, accountIds: new Set<string>() }));
    negative.accountIds.add(accountId);
    return negative;
  }

  #leave(negative: Negative, accountId: string): void {
    if (!negative.accountIds.delete(accountId) || negative.accountIds.size > 0) return;
    const underTerm = this.#byTerm.get(termOf(negative))!;
    underTerm.delete(nameOf(negative));
    if (underTerm.size === 0) this.#byTerm.delete(termOf(negative));
  }
}
