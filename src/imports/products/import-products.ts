import { Readable } from 'node:stream';
import { z } from 'zod';
import { asStored, checkSaleDates, listingFields, refuseRepeats } from '../../catalog/products.js';
import { chunks } from '../../core/collections.js';
import { badInput } from '../../core/errors.js';
import * as input from '../../core/input.js';
import { decodeFile } from '../../files/options.js';
import type { Caller } from '../../tenants/caller.js';
import { opening, readingFields, storingFields } from './options.js';
import type { EditBatch } from './store/edits.js';
import { PIECE_SIZE } from './store/plan.js';
import { storeFeed } from './store/store-feed.js';

const PRODUCTS = ['input', 'products'];

const feedProduct = z
  .object({ ...listingFields, advertiser: input.optional(input.name), externalId: input.optional(input.label) })
  .refine(({ advertiser, externalId }) => advertiser ?? externalId, {
    path: ['advertiser'],
    error: 'Give her name, her externalId, or both.',
  });

const importArgs = input.withInput({
  ...readingFields,
  ...storingFields,
  fileBase64: input.optional(z.string()),
  products: input.optional(z.array(feedProduct)),
});

function openingOf(products: z.output<typeof feedProduct>[]): () => AsyncIterable<EditBatch> {
  refuseRepeats(products, PRODUCTS);
  checkSaleDates(products, PRODUCTS);
  const edits = products.map(({ advertiser, externalId, ...listing }, index) => ({
    ...asStored(listing),
    row: index + 1,
    seller: { externalId, name: advertiser },
  }));
  return () =>
    Readable.from([...chunks(edits, PIECE_SIZE)].map((some) => ({ edits: some, badRows: [], warnings: [] })));
}

/** Stores a feed that fits in a request, whole or not at all. */
export function importProducts(caller: Caller, args: z.input<typeof importArgs>) {
  const { fileBase64, products, ...options } = input.parse(importArgs, args).input;
  if ((fileBase64 === undefined) === (products === undefined))
    throw badInput(['input', 'fileBase64'], 'Give either a file or products.');
  const open = products ? openingOf(products) : opening(caller, decodeFile(fileBase64!), options);
  return storeFeed(caller, open, { ...options, inOneChange: true });
}
