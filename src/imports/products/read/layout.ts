import { badRow } from '../../../files/refusals.js';
import type { Batch } from './batch.js';
import type { Entry } from './columns.js';
import type { FieldReader } from './field-reader.js';
import type { ProductFields } from './types.js';

/** How rows make products. */
export interface Layout {
  read(entry: Entry): void;
  /** After the last row. */
  end?(): void;
}

/** One row for each product. `complete` may add what other rows say about it. */
export const rowForProduct = (
  fields: FieldReader,
  batch: Batch,
  complete = (_entry: Entry, _productId: string, own: ProductFields) => own,
): Layout => ({
  read(entry) {
    const { number: row } = entry.row;
    const productId = batch.attempt(undefined, () => {
      const id = fields.idOf(entry);
      if (id === undefined) throw badRow(row, 'noProductId');
      return id;
    });
    if (productId === undefined) return;
    batch.add(row, productId, () =>
      complete(entry, productId, { ...fields.listingOf(entry), ...fields.offerOf(entry) }),
    );
  },
});
