import { z } from 'zod';
import { MILLION } from '../../core/decimal.js';
import { badInput } from '../../core/errors.js';
import * as input from '../../core/input.js';
import { LIMITS } from '../../core/limits.js';

// The bodies of Topsort's two routes, and what they are in Candor's terms. Values are left to the domains to check.

const MOST_AUCTIONS = 5;
const MOST_SLOTS = 40;

/** A JavaScript client's floats have more places than Candor keeps. Text that is no number is passed on, to be refused. */
function toSixPlaces(value: string | number, least = 0): string | number {
  const number = typeof value === 'string' && !/^\d+\.\d{7,}$/.test(value) ? NaN : Number(value);
  return number > 0 && number < 1e9 ? Math.round(Math.max(least, number) * MILLION) / MILLION : String(value);
}

const numeric = z.union([z.number(), z.string()], 'Give a number.');

const isEmpty = (value: unknown) =>
  value === null || value === undefined || (Array.isArray(value) && value.length === 0);

/** Clients that are generated from Topsort's description send null, or an empty list, for what their caller left out. */
const unsupported = (asksForNothing: (value: unknown) => boolean) =>
  z.unknown().refine(asksForNothing, 'Candor does not support this. Leave it out.').optional();

const filtersNothing = (filter: unknown) =>
  isEmpty(filter) ||
  (typeof filter === 'object' &&
    Object.entries(filter!).every(([name, value]) => name === 'operator' || isEmpty(value)));

const ids = z.array(z.string());

/** A list of hundreds, which one look at each item's type can pass. */
const longList = <Item extends z.ZodType>(item: Item, type: 'string' | 'number') =>
  input.withShortcut(input.list(item, 'candidates'), (given) =>
    Array.isArray(given) && given.length <= LIMITS.candidates.value && given.every((value) => typeof value === type)
      ? (given as z.output<Item>[])
      : undefined,
  );

const auction = z.object({
  type: z.enum(['listings', 'banners'], 'Give "listings" or "banners".'),
  slots: z.int('Give a whole number.').min(1, 'Give at least 1.').max(MOST_SLOTS, `Give at most ${MOST_SLOTS}.`),
  products: input.optional(
    z
      .object({ ids: longList(z.string(), 'string'), qualityScores: input.optional(longList(numeric, 'number')) })
      .refine(({ ids, qualityScores }) => !qualityScores?.length || ids.length === qualityScores.length, {
        path: ['qualityScores'],
        error: 'Give one score for each id.',
      }),
  ),
  category: input.optional(
    z.object({ id: input.optional(z.string()), ids: input.optional(ids), disjunctions: input.optional(z.array(ids)) }),
  ),
  searchQuery: input.optional(z.string()),
  opaqueUserId: input.optional(z.string()),
  // Ignoring these two would return winners that the caller has ruled out, or leave out ones that it expects.
  filter: unsupported(filtersNothing),
  demandSources: unsupported(isEmpty),
});

export const auctionsBody = z.object({
  auctions: z
    .array(auction, 'Give a list of auctions.')
    .min(1, 'Give at least one auction.')
    .max(MOST_AUCTIONS, `Give at most ${MOST_AUCTIONS}.`),
});

export function toSearchInput(
  { slots, products, category, searchQuery, opaqueUserId }: z.output<typeof auction>,
  slotSetId: string,
) {
  const categories = category && [
    ...[category.id ?? [], category.ids ?? []].flat().map((id) => [id]),
    ...(category.disjunctions ?? []),
  ];
  return {
    slotSetId,
    query: searchQuery,
    candidates: products?.ids.map((productId, index) => ({
      productId,
      quality: toSixPlaces(products.qualityScores?.[index] ?? 1, 0.000001),
    })),
    categories,
    slotCount: slots,
    userId: opaqueUserId || undefined,
  };
}

const common = { id: z.string('Give the event an id.'), occurredAt: z.string('Give the time of the event.') };
const adEvent = z.object({
  ...common,
  opaqueUserId: input.optional(z.string()),
  resolvedBidId: input.optional(z.string()),
  entity: input.optional(z.object({})),
});
const purchase = z.object({
  ...common,
  opaqueUserId: z.string("Give the shopper's id."),
  items: z.array(z.object({ productId: z.string(), unitPrice: numeric, quantity: input.optional(numeric) })),
});

export const eventsBody = z.object({
  impressions: input.optional(input.list(adEvent, 'events')),
  clicks: input.optional(input.list(adEvent, 'events')),
  purchases: input.optional(input.list(purchase, 'events')),
  pageviews: input.optional(z.array(z.unknown())),
});

/** Organic events, which have an entity in place of a bid, are taken and dropped. So are page views. */
export function toEventsInput({ impressions, clicks, purchases, pageviews }: z.output<typeof eventsBody>) {
  if (!(impressions ?? clicks ?? purchases ?? pageviews))
    throw badInput([], 'Give impressions, clicks, purchases or pageviews.');
  const sponsored = (events: z.output<typeof adEvent>[] = []) =>
    events
      .map(({ id, occurredAt, opaqueUserId, resolvedBidId, entity }, place) => ({
        id,
        occurredAt,
        userId: opaqueUserId || undefined,
        token: resolvedBidId ?? '',
        isOrganic: !resolvedBidId && entity !== undefined,
        place,
      }))
      .filter(({ isOrganic }) => !isOrganic);
  return {
    views: sponsored(impressions),
    clicks: sponsored(clicks),
    purchases: purchases?.map(({ id, occurredAt, opaqueUserId, items }, place) => ({
      id,
      occurredAt,
      userId: opaqueUserId,
      items: items.map(({ productId, unitPrice, quantity = 1 }) => ({
        productId,
        unitPrice: toSixPlaces(unitPrice),
        decimalQuantity: toSixPlaces(quantity),
      })),
      place,
    })),
  };
}
