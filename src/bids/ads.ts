import { hash } from 'node:crypto';
import { z } from 'zod';
import { distinct, indexBy } from '../core/collections.js';
import * as input from '../core/input.js';
import { asUuid } from '../core/text.js';
import type { Tx } from '../db/prisma.js';

export interface Ad {
  title: string | null;
  url: string | null;
  itemId: string | null;
}

export const adInput = z
  .object({ title: input.orNull(input.name), url: input.orNull(input.webUrl), itemId: input.orNull(input.name) })
  .refine((ad) => ad.title ?? ad.url ?? ad.itemId, 'Give a title, a URL or an item id; or null, to remove the ad.');

/** The same for all of an advertiser's bids that show the same thing: one product, one ad, or only her name. */
export const adIdOf = (advertiserId: string, productId: string | undefined, ad: Ad | null) =>
  asUuid(hash('sha256', JSON.stringify([advertiserId, productId || (ad && [ad.title, ad.url, ad.itemId])])));

export interface AdRef {
  bidId: string;
  /** 0 for no ad. */
  adVersion: number;
}

export const adKey = ({ bidId, adVersion }: AdRef) => `${bidId}/${adVersion}`;

/** The ads that the references name, by `adKey`. */
export async function queryAds(tx: Tx, tenantId: string, refs: readonly AdRef[]): Promise<Map<string, Ad>> {
  const wanted = refs.filter((ref) => ref.adVersion > 0);
  if (wanted.length === 0) return new Map();
  const ads = await tx.ad.findMany({
    where: {
      tenantId,
      bidId: { in: distinct(wanted.map((ref) => ref.bidId)) },
      version: { in: distinct(wanted.map((ref) => ref.adVersion)) },
    },
  });
  return indexBy(ads, ({ bidId, version }) => adKey({ bidId, adVersion: version }));
}
