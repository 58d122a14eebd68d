import type { Spellings } from '../../../files/vocabulary.js';
import type { Dialect as AnyDialect } from '../../dialect.js';

/** What a column holds. */
export type Role =
  // Which product it is. A SKU stands in where there is no id.
  | 'id'
  | 'sku'
  | 'groupId'
  | 'handle'
  | 'parent'
  // Whose it is.
  | 'sellerId'
  | 'sellerName'
  | 'furtherSeller'
  // How it is shown. An option is a variant's size or colour.
  | 'title'
  | 'option'
  | 'link'
  | 'image'
  | 'variantImage'
  // What it costs. Beside a higher price to compare at, the price is a sale price.
  | 'price'
  | 'salePrice'
  | 'compareAtPrice'
  | 'currency'
  | 'saleDates'
  | 'saleStart'
  | 'saleEnd'
  // Whether it can be bought. A quantity counts only where there is no availability.
  | 'availability'
  | 'quantity'
  | 'stockTracker'
  | 'sellsWithoutStock'
  // Whether it is on offer.
  | 'status'
  | 'pause'
  | 'expiry'
  // A list of paths, one path, and a category's id or else its name.
  | 'categoryList'
  | 'categoryPath'
  | 'categoryId'
  | 'categoryName';

export interface Dialect extends AnyDialect<Role> {
  /** Words that are understood in any file, as `headers` are. */
  availabilities?: Spellings<'inStock' | 'outOfStock'>;
  statuses?: Spellings<'offered' | 'withdrawn'>;
  /** Whether a comma in a list of categories is written as "\,", so that every other parts two of them. */
  escapesCommas?: boolean;
}
