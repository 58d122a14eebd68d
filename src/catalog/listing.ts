import { formatMillionths } from '../core/decimal.js';
import type { Product } from '../db/prisma.js';

/** What a site says of a product. */
export type Listing = Omit<Product, 'tenantId' | 'isPromoted' | 'marketVersion' | 'updatedAt'>;

/** A field that is left out keeps its value, and null clears it. */
export interface ListingEdit extends Partial<Omit<Listing, 'withdrawal'>> {
  productId: string;
  advertiserId: string;
  isWithdrawn?: boolean;
}

const BLANK = {
  groupId: null,
  title: null,
  link: null,
  imageUrl: null,
  priceMicros: null,
  salePriceMicros: null,
  saleStartsAt: null,
  saleEndsAt: null,
  expiresAt: null,
  categoryIds: [] as string[],
  inStock: true,
} satisfies Partial<Listing>;

const DETAILS = Object.keys(BLANK) as (keyof typeof BLANK)[];

/** Why it is withdrawn, apart from its expiry. Only a full feed or an explicit word brings back what a full feed lacked. */
function statedWithdrawal(before: Listing | undefined, isWithdrawn: boolean | undefined, isInFullFeed: boolean) {
  const wasUnlisted = before?.withdrawal === 'UNLISTED' && !isInFullFeed;
  if (isWithdrawn === false) return null;
  if (wasUnlisted) return 'UNLISTED';
  return isWithdrawn || before?.withdrawal === 'INACTIVE' ? 'INACTIVE' : null;
}

/** The product as it is after an edit. */
export function edited(before: Listing | undefined, edit: ListingEdit, at: Date, isInFullFeed = false): Listing {
  const after: Listing = { ...BLANK, productId: edit.productId, advertiserId: edit.advertiserId, withdrawal: null };
  for (const field of DETAILS) {
    const value = edit[field] === undefined ? before?.[field] : edit[field];
    (after as Record<string, unknown>)[field] = value ?? BLANK[field];
  }
  const hasExpired = after.expiresAt !== null && after.expiresAt <= at;
  after.withdrawal = statedWithdrawal(before, edit.isWithdrawn, isInFullFeed) ?? (hasExpired ? 'EXPIRED' : null);
  return after;
}

const COMPARED = ['advertiserId', ...DETAILS, 'withdrawal'] as const;

/** A value as a person reads it. Two values are the same if these are. */
export function shown(value: Listing[keyof Listing] | undefined): string | null {
  if (value === undefined || value === null) return null;
  if (typeof value === 'bigint') return formatMillionths(value);
  if (value instanceof Date) return value.toISOString();
  if (Array.isArray(value)) return value.length > 0 ? JSON.stringify(value) : null;
  return String(value);
}

export const differingFields = (before: Listing | undefined, after: Listing) =>
  COMPARED.filter((field) => before?.[field] !== after[field] && shown(before?.[field]) !== shown(after[field]));

/** The sale price while a sale is on, and otherwise the price. */
export function currentPriceMicros({ priceMicros, salePriceMicros, saleStartsAt, saleEndsAt }: Listing, nowMs: number) {
  const isOn = (saleStartsAt?.getTime() ?? -Infinity) <= nowMs && nowMs < (saleEndsAt?.getTime() ?? Infinity);
  return (isOn ? salePriceMicros : null) ?? priceMicros;
}
