import type { Product } from '../../catalog/products.js';
import { getOrCreate } from '../../core/collections.js';
import type { KeywordBids, LiveBid, Promoted } from './live-bid.js';

/** What a search says of the products that it has room for. */
export interface Wanted {
  /** Their qualities in ppm, by product id. */
  candidates: ReadonlyMap<string, number>;
  /** A product is wanted if it is in a category of each of these lists, and there is a list. */
  categories: readonly (readonly string[])[];
  /** Whether the site can show nothing but a product. */
  isOnlyProducts: boolean;
}

export const isInCategories = ({ categoryIds }: Product, { categories }: Wanted) =>
  categories.length > 0 && categories.every((anyOf) => anyOf.some((id) => categoryIds.includes(id)));

/** The products that bids promote. */
export class Shelf {
  readonly #byId = new Map<string, Promoted>();
  readonly #byCategory = new Map<string, Set<Promoted>>();

  get size(): number {
    return this.#byId.size;
  }

  get(productId: string): Promoted | undefined {
    return this.#byId.get(productId);
  }

  put(product: Product): Promoted {
    const promoted = getOrCreate(this.#byId, product.productId, () => ({
      product,
      bids: [],
      keywords: new Set<KeywordBids>(),
    }));
    for (const id of promoted.product.categoryIds) this.#byCategory.get(id)?.delete(promoted);
    promoted.product = product;
    for (const id of product.categoryIds) getOrCreate(this.#byCategory, id, () => new Set()).add(promoted);
    return promoted;
  }

  /** The products that a search wants. */
  find(wanted: Wanted): Set<Promoted> {
    const found = new Set<Promoted>();
    for (const productId of wanted.candidates.keys()) {
      const promoted = this.#byId.get(productId);
      if (promoted) found.add(promoted);
    }
    for (const id of wanted.categories[0] ?? []) {
      for (const promoted of this.#byCategory.get(id) ?? [])
        if (isInCategories(promoted.product, wanted)) found.add(promoted);
    }
    return found;
  }

  bidsOn(wanted: Wanted): LiveBid[] {
    const bids: LiveBid[] = [];
    for (const promoted of this.find(wanted)) for (const bid of promoted.bids) bids.push(bid);
    return bids;
  }
}
