import { LRUCache } from 'lru-cache';
import type { Clock } from '../core/calendar.js';
import { CandorError } from '../core/errors.js';
import type { Tenant } from './caller.js';

/** A token bucket for each tenant that has a limit. It holds one second's worth of requests. */
export class RateLimiter {
  readonly #buckets = new LRUCache<string, { tokens: number; at: number }>({ max: 100_000 });

  constructor(private readonly clock: Clock) {}

  admit({ id, requestsPerSecond: rate }: Tenant): void {
    if (rate === null) return;
    const at = this.clock();
    const last = this.#buckets.get(id) ?? { tokens: rate, at };
    const tokens = Math.min(rate, last.tokens + (Math.max(0, at - last.at) * rate) / 1000);
    if (tokens < 1) {
      const limit = { name: 'requestsPerSecond', value: rate };
      throw new CandorError('RATE_LIMITED', `The tenant's limit is ${rate} requests a second. Slow down.`, { limit });
    }
    this.#buckets.set(id, { tokens: tokens - 1, at });
  }
}
