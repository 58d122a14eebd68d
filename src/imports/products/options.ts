import { z } from 'zod';
import * as input from '../../core/input.js';
import { fileOptionFields } from '../../files/options.js';
import type { Caller } from '../../tenants/caller.js';
import { readFeed } from './read/read-feed.js';
import { editsIn } from './store/edits.js';

const column = input.optional(input.name);

export const readingFields = {
  ...fileOptionFields,
  idColumn: column,
  sellerColumn: column,
  priceColumn: column,
  stockColumn: column,
};

export const readingOptions = z.object(readingFields);
export type ReadingOptions = Partial<z.output<typeof readingOptions>>;

/** What an admin decides for one run. */
export const runFields = {
  dryRun: input.orDefault(z.boolean(), false),
  allowWithdrawals: input.optional(z.int().min(0, 'Give at least 0.')),
};

export const storingFields = {
  ...runFields,
  advertiserId: input.optional(input.id),
  fullSync: input.orDefault(z.boolean(), false),
  skipBadRows: input.orDefault(z.boolean(), false),
};

/** For `storeFeed`. The file is its bytes or its path. */
export const opening =
  ({ tenant: { currency, timeZone } }: Caller, file: Uint8Array | string, options: ReadingOptions) =>
  () =>
    editsIn(readFeed(file, { ...options, currency, timeZone }));
