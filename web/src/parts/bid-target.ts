import type { BidKind, MatchType } from '../generated/graphql';

interface Target {
  keyword: string;
  productId?: string | null;
  product?: { title?: string | null } | null;
}

/** The API gives a product bid an empty keyword. */
export const kindOf = ({ keyword }: Target): BidKind => (keyword === '' ? 'PRODUCT' : 'KEYWORD');

/** What a bid is on, in a few words. */
export function targetOf(bid: Target): string {
  const { keyword, productId, product } = bid;
  switch (kindOf(bid)) {
    case 'KEYWORD':
      return productId ? `${keyword} for ${product?.title ?? `product ${productId}`}` : keyword;
    case 'PRODUCT':
      return product?.title ?? `Product ${productId ?? ''}`;
  }
}

/** The same, told apart from its other match types. */
export const nameOf = (bid: Target & { matchType: MatchType }) =>
  kindOf(bid) === 'KEYWORD' ? `${targetOf(bid)} (${bid.matchType.toLowerCase()})` : targetOf(bid);

/** The parameters of its landscape's page. */
export const landscapeOf = ({ keyword, productId }: Target): Record<string, string> => ({
  ...(keyword && { keyword }),
  ...(productId && { productId }),
});
