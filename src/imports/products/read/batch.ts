import { crc32 } from 'node:zlib';
import { LIMITS } from '../../../core/limits.js';
import { refusedRow, rowPastLimit, rowRefusedBy } from '../../../files/refusals.js';
import type { Warnings } from '../../../files/warnings.js';
import { SeenIds } from './seen-ids.js';
import type { BadFeedRow, FeedBatch, FeedRow, ProductFields } from './types.js';

/** Gathers products and bad rows until they are taken, and lets each id through once. */
export class Batch {
  /** Products and bad rows, in the whole feed. */
  count = 0;
  private rows: FeedRow[] = [];
  private badRows: BadFeedRow[] = [];
  private readonly seen = new SeenIds();

  constructor(private readonly warnings: Warnings) {}

  get size(): number {
    return this.rows.length + this.badRows.length;
  }

  has(productId: string): boolean {
    return this.seen.markOf(productId) !== undefined;
  }

  /** Adds a product, or the bad row that reading its fields comes to. */
  add(row: number, productId: string, read: () => ProductFields): void {
    const fields = this.attempt(productId, read);
    if (!fields) return;
    const checksum = crc32(JSON.stringify(fields)) | 0;
    const earlier = this.seen.add(productId, checksum);
    if (earlier === checksum) return this.warnings.count('repeated', row);
    if (earlier !== undefined)
      return this.refuse({ ...refusedRow(row, 'repeatedProductId', { value: productId }), productId });
    this.countRow(row, productId);
    const product: FeedRow = { row, productId };
    for (const name of Object.keys(fields) as (keyof ProductFields)[]) {
      if (fields[name] !== undefined) product[name] = fields[name] as never;
    }
    this.rows.push(product);
  }

  /** What `read` returns, or undefined if it refuses a row, which is then among the bad ones. */
  attempt<Result>(productId: string | undefined, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      this.refuse({ ...rowRefusedBy(error), ...(productId !== undefined && { productId }) });
      return undefined;
    }
  }

  take(): FeedBatch {
    const { rows, badRows } = this;
    [this.rows, this.badRows] = [[], []];
    return { rows, badRows, warnings: [] };
  }

  private refuse(badRow: BadFeedRow): void {
    this.countRow(badRow.row, badRow.productId ?? '');
    this.badRows.push(badRow);
  }

  private countRow(row: number, productId: string): void {
    if (++this.count > LIMITS.importProducts.value) throw rowPastLimit(row, 'importProducts', productId);
  }
}
