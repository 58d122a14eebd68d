import { z } from 'zod';
import { requireAdvertiser } from '../../advertisers/advertisers.js';
import { findOrDraftAdvertisers } from '../../advertisers/by-name.js';
import { saveAdvertisers } from '../../advertisers/save-advertisers.js';
import { chunks, distinct } from '../../core/collections.js';
import { badInput } from '../../core/errors.js';
import * as input from '../../core/input.js';
import { decodeFile, fileOptionFields } from '../../files/options.js';
import { type Caller, read } from '../../tenants/caller.js';
import { applyChange, type Change, rehearseChange } from '../../tenants/change.js';
import { listingFields, refuseRepeats } from '../../catalog/products.js';
import { readFeed } from './read-feed.js';
import { ProductWriter } from '../../catalog/save-products.js';

const CHUNK = 1000;

const feedProducts = z.array(z.object({ ...listingFields, advertiser: input.name }));

const importArgs = input.withInput({
  ...fileOptionFields,
  fileBase64: input.optional(z.string()),
  products: input.optional(z.custom<z.input<typeof feedProducts>>()),
  advertiserId: input.optional(input.id),
  dryRun: input.orDefault(z.boolean(), false),
});

/** Finds the advertisers of those names that are not known yet, and makes the rest. Returns how many it made. */
async function meetAdvertisers(
  change: Change,
  names: readonly string[],
  idsByName: Map<string, string>,
): Promise<number> {
  const unmet = distinct(names).filter((name) => !idsByName.has(name));
  if (unmet.length === 0) return 0;
  const met = await findOrDraftAdvertisers(change, unmet);
  for (const { after } of met) idsByName.set(after.name, after.id);
  const made = met.filter(({ before }) => !before);
  await saveAdvertisers(change, made);
  return made.length;
}

async function store(change: Change, products: z.input<typeof feedProducts>) {
  const writer = new ProductWriter(change);
  const idsByName = new Map<string, string>();
  let createdAdvertiserCount = 0;
  for (const some of chunks(products, CHUNK)) {
    const checked = input.parse(feedProducts, some);
    createdAdvertiserCount += await meetAdvertisers(
      change,
      checked.map(({ advertiser }) => advertiser),
      idsByName,
    );
    await writer.save(
      checked.map(({ advertiser, price, ...listing }) => ({
        ...listing,
        priceMicros: price,
        advertiserId: idsByName.get(advertiser)!,
      })),
    );
    await change.writeNotes();
  }
  writer.note();
  return {
    createdAdvertiserCount,
    createdProductCount: writer.created.count,
    changedProductCount: writer.changed.count,
  };
}

async function productsIn(
  caller: Caller,
  { fileBase64, products, advertiserId, ...options }: z.output<typeof importArgs>['input'],
) {
  if ((fileBase64 === undefined) === (products === undefined)) {
    throw badInput(['input', 'fileBase64'], 'Give either a file or products.');
  }
  if (products) {
    refuseRepeats(input.parse(input.withInput({ products: feedProducts }), { input: { products } }).input.products, [
      'input',
      'products',
    ]);
    return { products, warnings: [] };
  }
  const owner =
    advertiserId &&
    (await read(caller, (tx) => requireAdvertiser(tx, caller, advertiserId, ['input', 'advertiserId'])));
  return readFeed(decodeFile(fileBase64!), {
    ...options,
    currency: caller.tenant.currency,
    advertiser: owner ? owner.name : undefined,
  });
}

/** Stores a feed, or a piece of one that the caller has read, whole or not at all. Products that it lacks are left alone. */
export async function importProducts(caller: Caller, args: z.input<typeof importArgs>) {
  const given = input.parse(importArgs, args).input;
  const { products, warnings } = await productsIn(caller, given);
  const counts = await (given.dryRun ? rehearseChange : applyChange)(caller, (change) => store(change, products));
  return { ...counts, dryRun: given.dryRun, productCount: products.length, warnings };
}
