import { z } from 'zod';
import { scopedAdvertiserId } from '../advertisers/advertisers.js';
import { checkNamedOnce, SellerBook, unknownExternalId } from '../advertisers/sellers.js';
import { distinct, indexBy } from '../core/collections.js';
import { badInput, conflict, type InputPath, notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { type Product, sql } from '../db/prisma.js';
import { type Caller, read, visibleTo } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import { tryQuickChange } from '../tenants/quick-change.js';
import { edited, type Listing, type ListingEdit } from './listing.js';
import { ProductWriter, queryProducts } from './save-products.js';

export { type Product, queryProducts };

/** All of a product but its advertiser. */
export const listingFields = {
  productId: input.productId,
  groupId: input.orNull(input.productId),
  title: input.orNull(input.name),
  link: input.orNull(input.webUrl),
  imageUrl: input.orNull(input.webUrl),
  price: input.orNull(input.amountMicros),
  salePrice: input.orNull(input.amountMicros),
  saleStartsAt: input.orNull(input.moment),
  saleEndsAt: input.orNull(input.moment),
  expiresAt: input.orNull(input.moment),
  categoryIds: input.orDefault(input.list(input.label, 'categories').transform(distinct), []),
  inStock: input.orDefault(z.boolean(), true),
  withdrawn: input.orDefault(z.boolean(), false),
};

type GivenListing = z.output<z.ZodObject<typeof listingFields>>;

/** With the names under which it is stored. */
export const asStored = ({ price, salePrice, withdrawn, ...others }: GivenListing) => ({
  ...others,
  priceMicros: price,
  salePriceMicros: salePrice,
  isWithdrawn: withdrawn,
});

export function checkSaleDates(listings: readonly GivenListing[], path: InputPath): void {
  const index = listings.findIndex(
    ({ saleStartsAt, saleEndsAt }) => saleStartsAt && saleEndsAt && saleEndsAt <= saleStartsAt,
  );
  if (index >= 0) throw badInput([...path, index, 'saleEndsAt'], 'A sale must end after it starts.');
}

export function refuseRepeats(items: readonly { productId: string }[], path: InputPath): void {
  const seen = new Set<string>();
  items.forEach(({ productId }, index) => {
    if (seen.has(productId))
      throw badInput([...path, index, 'productId'], 'An earlier product has this id. Give each once.');
    seen.add(productId);
  });
}

async function save(change: Change, edits: readonly ListingEdit[], stored: Map<string, Product>): Promise<Product[]> {
  const writer = new ProductWriter(change);
  const products = await writer.save(
    edits.map((edit) => {
      const before = stored.get(edit.productId);
      return { before, after: edited(before, edit, change.at) };
    }),
  );
  writer.note();
  change.edit = { products };
  return products;
}

const newProducts = z.object({
  inputs: input.list(
    z.object({ ...listingFields, advertiserId: input.optional(input.id), externalId: input.optional(input.label) }),
    'products',
  ),
});

/** Each input is the whole product: what it leaves out is cleared. */
export function upsertProducts(caller: Caller, args: z.input<typeof newProducts>): Promise<Product[]> {
  const { inputs } = input.parse(newProducts, args);
  inputs.forEach((named, index) => checkNamedOnce(named, ['inputs', index]));
  checkSaleDates(inputs, ['inputs']);
  refuseRepeats(inputs, ['inputs']);
  return applyChange(caller, async (change) => {
    const { tx, tenantId } = change;
    const where = { tenantId, id: { in: distinct(inputs.flatMap(({ advertiserId }) => advertiserId ?? [])) } };
    const known = indexBy(await tx.advertiser.findMany({ where, select: { id: true } }), ({ id }) => id);
    const sellers = new SellerBook();
    await sellers.meet(
      change,
      inputs.filter(({ externalId }) => externalId !== undefined),
      { mayCreate: false },
    );
    const edits = inputs.map(({ advertiserId, externalId, ...listing }, index) => {
      const owner = advertiserId ? known.get(advertiserId) : sellers.get({ externalId });
      if (owner) return { ...asStored(listing), advertiserId: owner.id };
      throw advertiserId
        ? notFound(['inputs', index, 'advertiserId'], 'advertiser')
        : unknownExternalId(['inputs', index]);
    });
    return save(
      change,
      edits,
      await queryProducts(
        tx,
        tenantId,
        inputs.map(({ productId }) => productId),
      ),
    );
  });
}

const newStock = z.object({
  inputs: input.list(z.object({ productId: input.productId, inStock: z.boolean() }), 'products'),
});

export async function setStock(caller: Caller, args: z.input<typeof newStock>): Promise<Product[]> {
  const { inputs } = input.parse(newStock, args);
  refuseRepeats(inputs, ['inputs']);
  const productIds = inputs.map(({ productId }) => productId);

  function restock(change: Change, known: Map<string, Product>) {
    const listings = inputs.map(({ productId, inStock }, index) => {
      const product = known.get(productId);
      if (!product) throw notFound(['inputs', index, 'productId'], 'product');
      return { productId, advertiserId: product.advertiserId, inStock };
    });
    return save(change, listings, known);
  }
  const theirRows = sql`SELECT * FROM products WHERE tenant_id = ${caller.tenant.id}::uuid AND product_id = ANY(${productIds}::text[])`;
  return (
    (await tryQuickChange(caller, theirRows, (change, rows: Product[]) =>
      restock(
        change,
        indexBy(rows, ({ productId }) => productId),
      ),
    )) ??
    applyChange(caller, async (change) => restock(change, await queryProducts(change.tx, change.tenantId, productIds)))
  );
}

/** Checks that an advertiser may promote these products, and makes nodes watch their stock from now on. */
export async function promote(
  change: Change,
  advertiserId: string,
  wanted: readonly { productId: string; path: InputPath }[],
): Promise<void> {
  const productIds = wanted.map(({ productId }) => productId);
  const found = await change.tx.product.findMany({
    where: { ...visibleTo(change.caller), productId: { in: productIds } },
  });
  const products = indexBy(found, ({ productId }) => productId);
  for (const { productId, path } of wanted) {
    const product = products.get(productId);
    if (!product) throw notFound(path, 'product');
    if (product.advertiserId !== advertiserId) throw conflict(path, "This is another advertiser's product.");
  }
  if (found.every(({ isPromoted }) => isPromoted)) return;
  await change.write(sql`
    UPDATE products SET is_promoted = true
    WHERE tenant_id = ${change.tenantId}::uuid AND product_id = ANY(${productIds}::text[]) AND NOT is_promoted`);
}

/** Why a bid may not promote its product now. */
export function reasonNotToOffer({ advertiserId, inStock, withdrawal }: Listing, bidderId: string) {
  if (advertiserId !== bidderId) return 'NOT_HER_PRODUCT';
  if (withdrawal) return 'WITHDRAWN';
  return inStock ? undefined : 'OUT_OF_STOCK';
}

const filter = z.object({
  advertiserId: input.optional(input.id),
  categoryId: input.optional(input.label),
  withdrawn: input.optional(z.boolean()),
  search: input.optional(input.text),
});

const byId = pager('products', keyPart.text, (product: Product) => product.productId);

export function listProducts(caller: Caller, args: z.input<typeof filter> & PageArgs) {
  const { categoryId, search, withdrawn, ...named } = input.parse(filter, args);
  const text = input.containing(search);
  return byId(args, ({ after, take }) =>
    read(caller, async (tx) =>
      tx.product.findMany({
        where: {
          tenantId: caller.tenant.id,
          advertiserId: await scopedAdvertiserId(tx, caller, named.advertiserId, ['advertiserId']),
          productId: { gt: after },
          categoryIds: categoryId === undefined ? undefined : { has: categoryId },
          withdrawal: withdrawn === undefined ? undefined : withdrawn ? { not: null } : null,
          OR: text && [{ title: text }, { productId: text }],
        },
        orderBy: { productId: 'asc' },
        take,
      }),
    ),
  );
}

export const findProducts = (caller: Caller, productIds: string[]) =>
  read(caller, (tx) => tx.product.findMany({ where: { ...visibleTo(caller), productId: { in: productIds } } }));

export const byProductId = z.object({ productId: input.productId });
