import { type MatchType, raw, type Sql } from '../db/prisma.js';

// A row of `bids` has an empty text for a keyword or a product that it lacks, so that both can be part of a key.
// Other files ask this one, instead of comparing with an empty text.

export interface KeywordTarget {
  kind: 'KEYWORD';
  keyword: string;
  matchType: MatchType;
  /** The product that the bid promotes in the place of an ad. */
  productId?: string;
}

/** The bid takes part wherever the site lists the product among an auction's candidates. */
export interface ProductTarget {
  kind: 'PRODUCT';
  productId: string;
}

/** What a bid is on. Read it with a `switch` that returns from each case, so that a new kind does not compile. */
export type BidTarget = KeywordTarget | ProductTarget;

export const productTarget = (productId: string): ProductTarget => ({ kind: 'PRODUCT', productId });

/** A target as it is stored. */
export interface TargetColumns {
  keyword: string;
  matchType: MatchType;
  productId: string;
}

export function targetOf({ keyword, matchType, productId }: TargetColumns): BidTarget {
  if (keyword === '') return productTarget(productId);
  return { kind: 'KEYWORD', keyword, matchType, productId: productId || undefined };
}

export function columnsOfTarget(target: BidTarget): TargetColumns {
  switch (target.kind) {
    case 'KEYWORD':
      return { keyword: target.keyword, matchType: target.matchType, productId: target.productId ?? '' };
    case 'PRODUCT':
      return { keyword: '', matchType: 'EXACT', productId: target.productId };
  }
}

/** Conditions on the table `bids`. */
export const TARGET_IS: Record<BidTarget['kind'], Sql> = {
  KEYWORD: raw(`keyword <> ''`),
  PRODUCT: raw(`keyword = ''`),
};

/** True of product bids, and of keyword bids that have a product. */
export const PROMOTES_A_PRODUCT = raw(`product_id <> ''`);

/** A bid's keyword, or else its product's id, in SQL. */
export const TARGET_NAME = `coalesce(nullif(keyword, ''), product_id)`;

/** For Prisma's `where`: the product bids on some products. */
export const productBidsOn = (productIds: string[]) => ({ keyword: '', productId: { in: productIds } });
