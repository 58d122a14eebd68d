import pLimit, { type LimitFunction } from 'p-limit';
import { unavailable } from './errors.js';

/** Gives each tenant a bounded queue in front of a shared resource, so that none can take all of it. */
export class Lanes {
  readonly #lanes = new Map<string, { limit: LimitFunction; size: number }>();

  constructor(
    private readonly what: string,
    private readonly concurrency: number,
    private readonly capacity: number,
  ) {}

  async run<Result>(tenantId: string, work: () => Promise<Result>): Promise<Result> {
    const lane = this.#lanes.get(tenantId) ?? { limit: pLimit(this.concurrency), size: 0 };
    if (lane.size >= this.capacity) {
      throw unavailable(`The tenant's queue of ${this.what} is full, at ${this.capacity}. Try again shortly.`);
    }
    this.#lanes.set(tenantId, lane);
    lane.size++;
    try {
      return await lane.limit(work);
    } finally {
      if (--lane.size === 0) this.#lanes.delete(tenantId);
    }
  }
}
