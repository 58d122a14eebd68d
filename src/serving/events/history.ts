import { sql } from '../../db/prisma.js';
import { earliestPurchaseFor } from '../../events/attribution.js';
import type { Events, View } from '../../events/events.js';
import { KnownPurchases } from '../../events/known-purchases.js';
import { type Encounter, encounterKey, ShopperCharges, WAIVES_ALL_MICROS } from '../../events/repeats.js';
import { type Impression, type Impressions, slotKey } from './impressions.js';

/** A row of prisma/functions/event_facts.sql. */
export interface EventFact {
  fact: 'LOST' | 'VIEW' | 'CLICK' | 'STORED' | 'PURCHASE' | 'BILLED';
  key: string;
  micros: bigint;
}

export const eventFacts = (tenantId: string, probes: string) =>
  sql`SELECT * FROM event_facts(${tenantId}::uuid, ${probes}::json)`;

export const claimsOf = (batches: readonly Events[]) =>
  batches.flatMap(({ views, clicks }) => [...views, ...clicks]).map(({ claim }) => claim);

/** Set where what the event is billed depends on what its shopper has cost the ad already. */
export function encounterOf({ shopper, believedAt, isFromBrowser }: View, { adId, billing }: Impression) {
  const isLimited = billing === 'PER_CLICK' || (billing === 'PER_VIEW' && isFromBrowser);
  if (!isLimited || !shopper) return undefined;
  return { shopper, adId, isClick: billing === 'PER_CLICK', at: believedAt } satisfies Encounter;
}

/** The question to `event_facts`, as JSON. Undefined without views and clicks. */
export function probesFor(batches: readonly Events[], impressions: Impressions): string | undefined {
  const probes = { slots: [] as object[], clicks: [] as object[], encounters: [] as object[] };
  function probe(event: View, kind: 'VIEW' | 'CLICK', impression: Impression): void {
    const { auctionNumber, ranAtMs, slot } = event.claim;
    probes.slots.push({ key: slotKey(event.claim), auctionNumber, ranAtMs, slot, kind });
    const encounter = impression.billing === `PER_${kind}` && encounterOf(event, impression);
    if (!encounter) return;
    const { bidId } = impression.winner;
    probes.encounters.push({ ...encounter, key: encounterKey(encounter), bidId, allMicros: Number(WAIVES_ALL_MICROS) });
  }

  for (const { views, clicks } of batches) {
    for (const view of views) {
      const impression = impressions.get(slotKey(view.claim));
      if (impression) probe(view, 'VIEW', impression);
    }
    for (const click of clicks) {
      const impression = impressions.get(slotKey(click.claim));
      if (!impression) continue;
      probe(click, 'CLICK', impression);
      if (impression.billing === 'PER_VIEW') probe(click, 'VIEW', impression);
      const { at } = click;
      const { winner, productId, groupId } = impression;
      const about = {
        at,
        purchasesFrom: earliestPurchaseFor(click),
        advertiserId: winner.advertiserId,
        productId,
        groupId,
      };
      for (const link of click.links) probes.clicks.push({ ...link, ...about });
    }
  }
  return probes.slots.length > 0 ? JSON.stringify(probes) : undefined;
}

/** What is stored already that bears on a group's events, and what the group adds to that. */
export class EventHistory {
  readonly charges = new ShopperCharges();
  readonly #facts = new Set<string>();

  constructor(
    private readonly impressions: Impressions,
    facts: readonly EventFact[],
    readonly purchases = new KnownPurchases(),
  ) {
    for (const { fact, key, micros } of facts) {
      if (fact === 'BILLED') this.charges.stored.set(key, micros);
      else this.#facts.add(`${fact} ${key}`);
    }
  }

  /** Undefined if its auction is not in the database. */
  impressionOf({ claim }: View): Impression | undefined {
    const key = slotKey(claim);
    return this.#facts.has(`LOST ${key}`) ? undefined : this.impressions.get(key);
  }

  /** Says whether this is a slot's first view or click, or a click's id is new, and remembers it. */
  isFirst(fact: 'VIEW' | 'CLICK' | 'STORED', key: string): boolean {
    const { size } = this.#facts;
    return this.#facts.add(`${fact} ${key}`).size > size;
  }

  mayTakeOverASale(clickId: string): boolean {
    return this.#facts.has(`PURCHASE ${clickId}`);
  }
}
