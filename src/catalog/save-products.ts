import { DAY_MS } from '../core/calendar.js';
import { indexBy } from '../core/collections.js';
import { jsonOf, type Product, sql, type Tx } from '../db/prisma.js';
import type { Change } from '../tenants/change.js';
import { queueTask } from '../tenants/task-queue.js';
import { differingFields, type Listing } from './listing.js';

export interface Revision {
  before: Product | undefined;
  after: Listing;
}

/** Those that exist, by their ids. */
export async function queryProducts(tx: Tx, tenantId: string, productIds: string[]): Promise<Map<string, Product>> {
  if (productIds.length === 0) return new Map();
  return indexBy(
    await tx.product.findMany({ where: { tenantId, productId: { in: productIds } } }),
    ({ productId }) => productId,
  );
}

const IDS_SHOWN = 10;

const upsert = ({ tenantId, marketVersion, at }: Change, listings: readonly Listing[]) => sql`
  INSERT INTO products (tenant_id, market_version, updated_at, product_id, advertiser_id, group_id, title, link, image_url,
    price_micros, sale_price_micros, sale_starts_at, sale_ends_at, expires_at, category_ids, in_stock, withdrawal)
  SELECT ${tenantId}::uuid, ${marketVersion}, ${at}, p.*
  FROM json_to_recordset(${jsonOf(listings)}::json) AS p ("productId" text, "advertiserId" uuid, "groupId" text, title text,
    link text, "imageUrl" text, "priceMicros" bigint, "salePriceMicros" bigint, "saleStartsAt" timestamptz,
    "saleEndsAt" timestamptz, "expiresAt" timestamptz, "categoryIds" text[], "inStock" boolean, withdrawal withdrawal)
  ON CONFLICT (tenant_id, product_id) DO UPDATE SET
    market_version = excluded.market_version, updated_at = excluded.updated_at, advertiser_id = excluded.advertiser_id,
    group_id = excluded.group_id, title = excluded.title, link = excluded.link, image_url = excluded.image_url,
    price_micros = excluded.price_micros, sale_price_micros = excluded.sale_price_micros,
    sale_starts_at = excluded.sale_starts_at, sale_ends_at = excluded.sale_ends_at, expires_at = excluded.expires_at,
    category_ids = excluded.category_ids, in_stock = excluded.in_stock, withdrawal = excluded.withdrawal`;

const expiryAhead = (listing: Listing | undefined) =>
  (listing && !listing.withdrawal ? listing.expiresAt?.getTime() : undefined) ?? Infinity;

/** Some ids, and how many there are in all. */
class Tally {
  count = 0;
  readonly #ids: string[] = [];

  add(productId: string): void {
    if (++this.count <= IDS_SHOWN) this.#ids.push(productId);
  }

  describe(): string | null {
    return [...this.#ids, ...(this.count > IDS_SHOWN ? [`${this.count - IDS_SHOWN} more`] : [])].join(', ') || null;
  }
}

/** Writes the products that differ. Stock changes all day, so the audit trail gets one entry for all of a change. */
export class ProductWriter {
  readonly #created = new Tally();
  readonly #changed = new Tally();
  readonly #moved = new Tally();
  readonly #withdrawn = new Tally();

  constructor(private readonly change: Change) {}

  async save(revisions: readonly Revision[]): Promise<Product[]> {
    const { tenantId, marketVersion, at } = this.change;
    const differing: Listing[] = [];
    let newExpiryMs = Infinity;
    const products = revisions.map(({ before, after }) => {
      if (before && differingFields(before, after).length === 0) return before;
      (before ? this.#changed : this.#created).add(after.productId);
      if (before && before.advertiserId !== after.advertiserId) this.#moved.add(after.productId);
      if (before && !before.withdrawal && after.withdrawal) this.#withdrawn.add(after.productId);
      if (expiryAhead(after) < expiryAhead(before)) newExpiryMs = Math.min(newExpiryMs, expiryAhead(after));
      differing.push(after);
      return { ...after, tenantId, isPromoted: before?.isPromoted ?? false, marketVersion, updatedAt: at };
    });
    if (differing.length > 0) await this.change.write(upsert(this.change, differing));
    if (newExpiryMs < Infinity) {
      const afterMs = Math.min(newExpiryMs - at.getTime(), DAY_MS);
      await this.change.write(queueTask(tenantId, { name: 'WITHDRAW_EXPIRED', afterMs }));
    }
    return products;
  }

  /** Call this last. */
  note(): void {
    this.change.note({ kind: 'CATALOG', id: this.change.tenantId, name: 'Catalog' }, undefined, {
      created: this.#created.describe(),
      changed: this.#changed.describe(),
      changedOwner: this.#moved.describe(),
      withdrawn: this.#withdrawn.describe(),
    });
  }
}
