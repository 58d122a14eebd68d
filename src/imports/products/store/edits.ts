import type { Seller, SellerBook } from '../../../advertisers/sellers.js';
import { edited, type ListingEdit } from '../../../catalog/listing.js';
import { queryProducts, type Revision } from '../../../catalog/save-products.js';
import { parseMillionths } from '../../../core/decimal.js';
import { refusedRow } from '../../../files/refusals.js';
import type { Change } from '../../../tenants/change.js';
import type { BadFeedRow, FeedBatch, FeedRow } from '../read/types.js';

/** What a feed asks of one product. */
export interface FeedEdit extends Omit<ListingEdit, 'advertiserId'> {
  /** 0 for a product that the feed lacks. */
  row: number;
  seller?: Seller;
  isMissing?: true;
}

export type EditBatch = Omit<FeedBatch, 'rows'> & { edits: FeedEdit[] };

export interface FeedRules {
  /** Whose products they are where the feed names no seller. A full feed then stands for her products alone. */
  advertiserId?: string;
  /** For a feed that the advertiser herself may control. It can name no other seller, and touch no other's product. */
  isHersAlone?: boolean;
  /** Whether the feed lists every product, so that those which it lacks are withdrawn. */
  fullSync: boolean;
}

export interface FeedRevision extends Revision {
  edit: FeedEdit;
  /** Whether it made an advertiser, or gave one her external id. */
  introducesSeller: boolean;
}

const microsOf = (decimal: string | null | undefined) =>
  typeof decimal === 'string' ? (parseMillionths(decimal) as bigint) : decimal;

const editOf = ({ sellerId, sellerName, price, salePrice, ...others }: FeedRow): FeedEdit => ({
  ...others,
  seller: (sellerId ?? sellerName) === undefined ? undefined : { externalId: sellerId, name: sellerName },
  priceMicros: microsOf(price),
  salePriceMicros: microsOf(salePrice),
});

export async function* editsIn(batches: AsyncIterable<FeedBatch>): AsyncGenerator<EditBatch> {
  for await (const { rows, badRows, warnings } of batches) yield { edits: rows.map(editOf), badRows, warnings };
}

const othersProduct = (row: number) => ({
  row,
  reason: 'Another seller has a product with this id.',
  code: 'othersProduct',
  values: {},
});

/** What some edits make of the products as they are now. It saves their sellers, and leaves the products to the caller. */
export async function revise(change: Change, sellers: SellerBook, edits: readonly FeedEdit[], rules: FeedRules) {
  const stored = await queryProducts(
    change.tx,
    change.tenantId,
    edits.map(({ productId }) => productId),
  );
  const sellerOf = (edit: FeedEdit) => (rules.isHersAlone ? undefined : edit.seller);
  for (const { seller, productId } of edits) if (seller) seller.ownerId ??= stored.get(productId)?.advertiserId;
  const introduced = await sellers.meet(
    change,
    edits.flatMap((edit) => sellerOf(edit) ?? []),
    { mayCreate: true },
  );

  const revisions: FeedRevision[] = [];
  const badRows: BadFeedRow[] = [];
  for (const edit of edits) {
    const { row, productId } = edit;
    const [before, seller] = [stored.get(productId), sellerOf(edit)];
    const advertiserId = seller ? sellers.get(seller)!.id : (rules.advertiserId ?? before?.advertiserId);
    if (advertiserId === undefined) badRows.push({ ...refusedRow(row, 'noSeller'), productId });
    else if (rules.isHersAlone && before && before.advertiserId !== advertiserId)
      badRows.push({ ...othersProduct(row), productId });
    else {
      const after = edit.isMissing
        ? { ...before!, withdrawal: 'UNLISTED' as const }
        : edited(before, { ...edit, advertiserId }, change.at, rules.fullSync);
      revisions.push({ edit, before, after, introducesSeller: seller !== undefined && introduced.has(seller) });
    }
  }
  return { revisions, badRows };
}
