import { z } from 'zod';
import { labelOf, type NegativeKeyword } from '../advertisers/negative-keywords.js';
import { badInput, type InputPath } from '../core/errors.js';
import * as input from '../core/input.js';
import { givenKeyword, type SpelledKeyword, withMarksRead } from '../words/given-keyword.js';
import { type Ad, adInput } from './ads.js';
import { onProduct } from './bid-key.js';
import type { TargetColumns } from './bid-target.js';

const PATH = ['input', 'bids'];
const amount = input.optional(input.bidMicros);

export const newBids = z.object({
  keywords: input.orDefault(input.list(givenKeyword.extend({ amount }), 'bulkBids'), []),
  products: input.orDefault(input.list(z.object({ productId: input.productId, amount }), 'products'), []),
  amount,
  defaultMatchType: input.orDefault(input.matchType, 'EXACT'),
  ad: input.optional(adInput),
});

export interface ListedBid extends SpelledKeyword, TargetColumns {
  amountMicros: number;
  /** Where it stands in the input. */
  path: InputPath;
}

export interface BidList {
  keywordBids: ListedBid[];
  productBids: ListedBid[];
  negatives: NegativeKeyword[];
  ad: Ad | undefined;
}

/** Pasted lists repeat themselves, which is harmless until the repeats disagree. */
function withoutRepeats(bids: readonly ListedBid[]): ListedBid[] {
  const firsts = new Map<string, ListedBid>();
  for (const bid of bids) {
    const name = bid.productId || labelOf(bid);
    const first = firsts.get(name);
    if (!first) firsts.set(name, bid);
    else if (first.amountMicros !== bid.amountMicros) {
      throw badInput([...bid.path, 'amount'], `${name} is in the list twice, with different amounts. Keep one.`);
    }
  }
  return [...firsts.values()];
}

/** Reads the marks of a list of new bids, and gives each its amount. */
export function readBidList(given: z.output<typeof newBids>): BidList {
  function amountOf(own: number | undefined): number {
    const micros = own ?? given.amount;
    if (micros === undefined) throw badInput([...PATH, 'amount'], 'Give an amount for the list, or for each bid.');
    return micros;
  }

  const keywordBids: ListedBid[] = [];
  const negatives: NegativeKeyword[] = [];
  for (const [index, entry] of given.keywords.entries()) {
    const path = [...PATH, 'keywords', index];
    const { isNegative, ...keyword } = withMarksRead(entry, given.defaultMatchType, [...path, 'keyword']);
    if (isNegative) negatives.push(withMarksRead(entry, 'PHRASE', [...path, 'keyword']));
    else keywordBids.push({ ...keyword, productId: '', amountMicros: amountOf(entry.amount), path });
  }
  const productBids = given.products.map((entry, index): ListedBid => ({
    ...onProduct(entry.productId),
    amountMicros: amountOf(entry.amount),
    path: [...PATH, 'products', index],
  }));
  return {
    keywordBids: withoutRepeats(keywordBids),
    productBids: withoutRepeats(productBids),
    negatives,
    ad: given.ad,
  };
}
