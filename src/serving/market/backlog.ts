/** The changed rows that one pass reads. */
export interface Pass {
  afterVersion: number;
  /** Rows that reached the market after the pass began, and so may be newer than the pass's copies. */
  overtaken: { bids: Set<string>; products: Set<string> };
}

/**
 * Changes to bids and products that were too many to read while auctions waited. A pass reads them in the background.
 * Until it has ended, each search first reads the changed rows that concern it.
 */
export class Backlog {
  /** What searches have read already. */
  readonly done = { terms: new Set<string>(), productIds: new Set<string>(), categoryIds: new Set<string>() };
  #running: Pass | undefined;
  #waitingAfterVersion = Infinity;

  /** All changes up to this market version are in the market. */
  get afterVersion(): number {
    return Math.min(this.#waitingAfterVersion, this.#running?.afterVersion ?? Infinity);
  }

  get isEmpty(): boolean {
    return this.afterVersion === Infinity;
  }

  add(afterVersion: number): void {
    this.#waitingAfterVersion = Math.min(this.#waitingAfterVersion, afterVersion);
    for (const done of Object.values(this.done)) done.clear();
  }

  overtake(kind: keyof Pass['overtaken'], id: string): void {
    this.#running?.overtaken[kind].add(id);
  }

  /** It also takes over from a pass that failed. */
  startPass(): Pass {
    this.#running = { afterVersion: this.afterVersion, overtaken: { bids: new Set(), products: new Set() } };
    this.#waitingAfterVersion = Infinity;
    return this.#running;
  }

  endPass(): void {
    this.#running = undefined;
  }
}
