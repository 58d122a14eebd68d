import { setImmediate } from 'node:timers/promises';
import { CandorError, hasCode, unavailable } from '../../core/errors.js';
import type { Commit, Committer } from './committer.js';
import { type Submission, type Result, sizeOf, workOf } from './submissions.js';

/** Large enough to make a commit's own cost vanish, and small enough for its objects to die young. */
const MOST_IN_A_GROUP = 200;

interface Waiting {
  submission: Submission;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

const submissionOf = ({ submission }: Waiting) => submission;

function answer(group: readonly Waiting[], { results }: Commit): void {
  group.forEach((waiting, index) => {
    const result = results[index]!;
    if (result instanceof CandorError) waiting.reject(result);
    else waiting.resolve(result);
  });
}

/** Takes as many from the front as fit into a group. A submission is never split, so a larger one goes alone. */
function takeGroup(waiting: Waiting[]): Waiting[] {
  let work = 0;
  const overflow = waiting.findIndex(({ submission }) => (work += workOf(submission)) > MOST_IN_A_GROUP);
  return waiting.splice(0, overflow === -1 ? Infinity : Math.max(1, overflow));
}

/** One tenant's waiting submissions. Whatever arrives while a group is being committed forms the next group. */
export class Queue {
  readonly #fromSite: Waiting[] = [];
  /** Anyone can have a browser's key, so its events wait apart: however many there are, no auction waits behind them. */
  readonly #fromBrowsers: Waiting[] = [];
  #size = 0;
  #draining: Promise<void> | undefined;

  constructor(
    readonly committer: Committer,
    private readonly capacity: number,
    private readonly onCommit: (commit: Commit) => void,
  ) {}

  /** The auctions and events that are not answered yet. */
  get size(): number {
    return this.#size;
  }

  get idle(): Promise<void> {
    return this.#draining ?? Promise.resolve();
  }

  submit(submission: Submission): Promise<Result> {
    const isFromBrowser = submission.kind === 'events' && submission.isFromBrowser;
    const capacity = isFromBrowser ? Math.ceil(this.capacity / 2) : this.capacity;
    if (this.#size + sizeOf(submission) > capacity) {
      throw unavailable(`The tenant's queue of auctions and events is full, at ${capacity}. Try again shortly.`);
    }
    this.#size += sizeOf(submission);
    return new Promise((resolve, reject) => {
      (isFromBrowser ? this.#fromBrowsers : this.#fromSite).push({ submission, resolve, reject });
      this.#draining ??= this.#drain();
    });
  }

  async #drain(): Promise<void> {
    // No timer: this only lets the requests that the event loop has already read join the first group.
    await setImmediate();
    while (this.#hasWaiting) await this.#settle([...takeGroup(this.#fromSite), ...takeGroup(this.#fromBrowsers)]);
    this.#draining = undefined;
  }

  get #hasWaiting(): boolean {
    return this.#fromSite.length + this.#fromBrowsers.length > 0;
  }

  async #settle(group: Waiting[]): Promise<void> {
    let commit: Commit;
    try {
      commit = await this.committer.commit(group.map(submissionOf));
    } catch (error) {
      return this.#fail(group, error);
    }
    this.#size -= group.reduce((size, { submission }) => size + sizeOf(submission), 0);
    this.onCommit(commit);
    // Writing the answers takes a while, so the next group, if there is one, is sent off first.
    if (this.#hasWaiting) void setImmediate().then(() => answer(group, commit));
    else answer(group, commit);
  }

  async #fail(group: Waiting[], error: unknown): Promise<void> {
    const isOutage = hasCode(error, 'UNAVAILABLE');
    if (!isOutage && group.length > 1) {
      // Nothing was stored. Halving finds the submission at fault, and lets the others through.
      await this.#settle(group.slice(0, group.length >> 1));
      return this.#settle(group.slice(group.length >> 1));
    }
    // Those still waiting would only meet the same outage, later.
    for (const waiting of isOutage ? [...group, ...this.#fromSite.splice(0), ...this.#fromBrowsers.splice(0)] : group) {
      this.#size -= sizeOf(waiting.submission);
      waiting.reject(error);
    }
  }
}
