import { z } from 'zod';
import * as input from '../../../core/input.js';
import { keyFor, Sealer } from '../../../core/sealer.js';
import type { Tenant } from '../../../tenants/caller.js';

const MOST_CHARACTERS = 4000;

/** Gives the value of the Authorization header. No message repeats what was given. */
export const credentials = z
  .object({
    username: input.optional(input.text.regex(/^[^:]*$/, 'A username cannot have a colon.')),
    password: input.optional(input.text),
    token: input.optional(z.string().regex(/^[!-~]+$/, 'Give printable ASCII without spaces.')),
  })
  .refine(
    ({ username, password, token }) =>
      token === undefined ? username !== undefined : (username ?? password) === undefined,
    'Give either a username with its password, or a token.',
  )
  .transform(({ username, password = '', token }) =>
    token ? `Bearer ${token}` : `Basic ${Buffer.from(`${username}:${password}`).toString('base64')}`,
  )
  .refine((header) => header.length <= MOST_CHARACTERS, 'These credentials are too long for a header.');

const sealerOf = ({ clickSecret }: Tenant) => new Sealer(keyFor(clickSecret, 'feed credentials'));

export const sealCredentials = (tenant: Tenant, header: string) => sealerOf(tenant).seal(Buffer.from(header));

export const openCredentials = (tenant: Tenant, sealed: string) => sealerOf(tenant).open(sealed)!.toString();
