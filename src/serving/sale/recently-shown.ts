import { LRUCache } from 'lru-cache';
import { REPEAT_MS } from '../../events/repeats.js';

/** Whoever reloads a page stays among the most recent. */
const MOST_SHOPPERS = 20_000;
const MOST_ADS_OF_A_SHOPPER = 100;

interface Shown {
  untilMs: number;
  adIds: readonly string[];
}

/** The ads that a node has lately shown to each shopper. Her id is keyed by tenant, so all tenants share this. */
export class RecentlyShown {
  readonly #byShopper = new LRUCache<string, Shown>({ max: MOST_SHOPPERS });

  /** Notes that she is shown some ads. Returns those that she had been shown already, and how to take the note back. */
  add(shopper: string, adIds: readonly string[], nowMs: number) {
    const last = this.#byShopper.get(shopper);
    const before = last && last.untilMs > nowMs ? last : { untilMs: nowMs + REPEAT_MS, adIds: [] };
    const newIds = adIds.filter((id) => !before.adIds.includes(id));
    this.#byShopper.set(shopper, { ...before, adIds: [...before.adIds, ...newIds].slice(-MOST_ADS_OF_A_SHOPPER) });
    return { shownBefore: before.adIds, undo: () => void this.#byShopper.set(shopper, before) };
  }
}
