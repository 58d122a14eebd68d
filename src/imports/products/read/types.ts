import type { CodedMessage, RefusedRow } from '../../../core/errors.js';
import type { FileOptions } from '../../../files/options.js';

export const COLUMN_OPTIONS = ['idColumn', 'sellerColumn', 'priceColumn', 'stockColumn'] as const;
export type ColumnOption = (typeof COLUMN_OPTIONS)[number];

/** A column is given by its header or its position from 1, and in XML by the name of its element. */
export interface FeedOptions extends FileOptions, Partial<Record<ColumnOption, string>> {
  /** For dates that give no offset. UTC if not given. */
  timeZone?: string;
}

/** A product as a feed lists it. What is absent keeps its stored value, and null clears it. */
export interface FeedRow {
  /** From 1, as a spreadsheet shows it. In XML, the number of the item. */
  row: number;
  productId: string;
  /** The site's own id of the seller. */
  sellerId?: string;
  sellerName?: string;
  groupId?: string | null;
  title?: string | null;
  link?: string | null;
  imageUrl?: string | null;
  /** A decimal, such as "9.5". So is the next. */
  price?: string | null;
  salePrice?: string | null;
  saleStartsAt?: Date | null;
  /** The first moment after the sale. */
  saleEndsAt?: Date | null;
  /** It may have passed already, which `isWithdrawn` does not say. */
  expiresAt?: Date | null;
  categoryIds?: string[];
  inStock?: boolean;
  isWithdrawn?: boolean;
}

export type ProductFields = Omit<FeedRow, 'row' | 'productId'>;

export interface BadFeedRow extends RefusedRow {
  /** The product that the row is about, if that could be read. It has not left the feed. */
  productId?: string;
}

/** A product's id stands in `rows` at most once in a whole feed. */
export interface FeedBatch {
  rows: FeedRow[];
  badRows: BadFeedRow[];
  /** They count rows of the whole file, and so come with the last batch. */
  warnings: CodedMessage[];
}
