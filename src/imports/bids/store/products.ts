import { productBidsOn } from '../../../bids/bid-target.js';
import { Family } from '../../../bids/families.js';
import type { RulingBook } from '../../../bids/ruling-book.js';
import { promote, queryProducts } from '../../../catalog/products.js';
import { chunks, distinct, groupBy } from '../../../core/collections.js';
import { FILE_PATH, refusalOfRows, refusedRow } from '../../../files/refusals.js';
import type { Change } from '../../../tenants/change.js';
import type { FileKeyword } from '../read/types.js';
import { CHUNK, type ImportJob } from './job.js';

/** For each row, its advertiser's product bids on its product. */
export async function readProductFamilies(change: Change, job: ImportJob, rows: FileKeyword[], book: RulingBook) {
  if (rows.length === 0) return [];
  const productIds = distinct(rows.map(({ productId }) => productId!));
  const bids = await change.tx.bid.findMany({ where: { tenantId: change.tenantId, ...productBidsOn(productIds) } });
  const members = groupBy(bids, (bid) => `${bid.advertiserId} ${bid.productId}`);
  return rows.map((row) => {
    const advertiser = job.advertisers.get(row.advertiser)!;
    return new Family(change, advertiser, members.get(`${advertiser.id} ${row.productId}`) ?? [], book);
  });
}

/**
 * Refuses new bids on products that are not their advertiser's, and has the others' stock watched. A standing bid is
 * not checked: it rests while its product is another's, and so must come back from an export as it is.
 */
export async function promoteProducts(change: Change, { advertisers, newPromotions }: ImportJob): Promise<void> {
  const byRow = newPromotions.toSorted((a, b) => a.row - b.row);
  for (const some of chunks(byRow, CHUNK)) {
    const products = await queryProducts(change.tx, change.tenantId, distinct(some.map(({ productId }) => productId)));
    const badRows = some
      .filter(({ advertiser, productId }) => products.get(productId)?.advertiserId !== advertisers.get(advertiser)!.id)
      .map(({ row, advertiser, productId }) => refusedRow(row, 'notHerProduct', { advertiser, productId }));
    if (badRows.length > 0) throw refusalOfRows(badRows);
    for (const [name, rows] of groupBy(some, ({ advertiser }) => advertiser)) {
      const wanted = rows.map(({ productId }) => ({ productId, path: FILE_PATH }));
      await promote(change, advertisers.get(name)!.id, wanted);
    }
  }
}
