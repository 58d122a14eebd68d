import { setImmediate } from 'node:timers/promises';
import { CandorError, hasCode, unavailable } from '../../core/errors.js';
import type { Commit, Committer } from './committer.js';
import { type Submission, type Result, sizeOf } from './submissions.js';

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

/** One tenant's waiting submissions. Whatever arrives while a group is being committed forms the next group. */
export class Queue {
  readonly #waiting: Waiting[] = [];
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
    // Anyone can have a browser's key, so its events must leave room for the site's auctions.
    const capacity =
      submission.kind === 'events' && submission.isFromBrowser ? Math.ceil(this.capacity / 2) : this.capacity;
    if (this.#size + sizeOf(submission) > capacity) {
      throw unavailable(`The tenant's queue of auctions and events is full, at ${capacity}. Try again shortly.`);
    }
    this.#size += sizeOf(submission);
    return new Promise((resolve, reject) => {
      this.#waiting.push({ submission, resolve, reject });
      this.#draining ??= this.#drain();
    });
  }

  async #drain(): Promise<void> {
    // No timer: this only lets the requests that the event loop has already read join the first group.
    await setImmediate();
    while (this.#waiting.length > 0) {
      const group = this.#waiting.splice(0, this.#fullGroupLength() ?? Infinity);
      // Once a group is full, nothing more can join it, so the committer may start on it early.
      const length = this.#fullGroupLength();
      await this.#settle(group, length === undefined ? undefined : this.#waiting.slice(0, length));
    }
    this.#draining = undefined;
  }

  /** How many of the waiting submissions fill the next group, if there are more than it can hold. */
  #fullGroupLength(): number | undefined {
    let size = 0;
    const overflow = this.#waiting.findIndex(({ submission }) => (size += sizeOf(submission)) > MOST_IN_A_GROUP);
    // A submission is never split, so a larger one is a group of its own.
    return overflow === -1 ? undefined : Math.max(1, overflow);
  }

  async #settle(group: Waiting[], following?: Waiting[]): Promise<void> {
    let commit: Commit;
    try {
      commit = await this.committer.commit(group.map(submissionOf), following?.map(submissionOf));
    } catch (error) {
      return this.#fail(group, error);
    }
    this.#size -= group.reduce((size, { submission }) => size + sizeOf(submission), 0);
    this.onCommit(commit);
    // Writing the answers takes a while, so the next group, if there is one, is sent off first.
    if (this.#waiting.length > 0) void setImmediate().then(() => answer(group, commit));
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
    for (const waiting of isOutage ? [...group, ...this.#waiting.splice(0)] : group) {
      this.#size -= sizeOf(waiting.submission);
      waiting.reject(error);
    }
  }
}
