import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;

/** Lets a long loop give way to other requests: `if (slice.isOver) await slice.next()`. */
export class TimeSlice {
  #startedAt = performance.now();

  get isOver(): boolean {
    return performance.now() - this.#startedAt > SLICE_MS;
  }

  async next(): Promise<void> {
    await setImmediate();
    this.#startedAt = performance.now();
  }
}
