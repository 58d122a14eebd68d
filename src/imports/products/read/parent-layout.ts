import { detached } from '../../../files/names.js';
import { rowRefusedBy } from '../../../files/refusals.js';
import type { Batch } from './batch.js';
import { textFor } from './cells.js';
import type { Entry, OpenFeed } from './columns.js';
import type { FieldReader } from './field-reader.js';
import { type Layout, rowForProduct } from './layout.js';
import type { ProductFields } from './types.js';

/** A variation names its parent by its SKU, in any case, or as "id:12". */
const namesOf = (entry: Entry) => [textFor(entry, 'sku')?.toLowerCase() ?? '', `id:${textFor(entry, 'id')}`];
const parentOf = (entry: Entry) => textFor(entry, 'parent')?.toLowerCase();

/** Null for a parent that no row has been found for. */
type Parents = Map<string, ProductFields | null>;

/** A parent may stand anywhere in the file, so this reads it once for the names and once for those rows. */
async function readParents(feed: OpenFeed, fields: FieldReader): Promise<Parents> {
  const parents: Parents = new Map();
  for await (const entries of feed.entries()) {
    for (const name of entries.flatMap((entry) => parentOf(entry) ?? [])) parents.set(detached(name), null);
  }
  for await (const entries of parents.size > 0 ? feed.entries() : []) {
    for (const entry of entries) {
      const names = namesOf(entry).filter((name) => parents.has(name));
      if (names.length === 0) continue;
      try {
        const groupId = fields.idOf(entry) ?? textFor(entry, 'sku') ?? textFor(entry, 'id');
        const { sellerId, sellerName, imageUrl, categoryIds, isWithdrawn } = fields.listingOf(entry);
        for (const name of names)
          parents.set(name, { groupId, sellerId, sellerName, imageUrl, categoryIds, isWithdrawn });
      } catch (error) {
        // The row is reported when its turn comes.
        rowRefusedBy(error);
      }
    }
  }
  return parents;
}

/** WooCommerce's: a variation has a row of its own, which leaves blank what it takes from its parent's. */
export async function parentLayout(
  feed: OpenFeed,
  fields: FieldReader,
  unwarned: FieldReader,
  batch: Batch,
): Promise<Layout> {
  const parents = await readParents(feed, unwarned);
  return rowForProduct(fields, batch, (entry, productId, own) => {
    const name = parentOf(entry);
    if (name === undefined)
      return { ...own, groupId: namesOf(entry).some((one) => parents.has(one)) ? productId : null };
    const parent = parents.get(name);
    if (!parent) fields.warnings.count('unknownParent', entry.row.number);
    return {
      ...own,
      groupId: parent?.groupId,
      sellerId: own.sellerId ?? parent?.sellerId,
      sellerName: own.sellerName ?? parent?.sellerName,
      imageUrl: own.imageUrl ?? parent?.imageUrl,
      categoryIds: own.categoryIds?.length ? own.categoryIds : parent?.categoryIds,
      isWithdrawn: parent?.isWithdrawn || own.isWithdrawn,
    };
  });
}
