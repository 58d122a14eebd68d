import { availableParallelism } from 'node:os';
import type { Piscina } from 'piscina';
import { HEAVY_PLACES, type RunnerParts, TaskRunner } from '../background/runner.js';
import type { TaskContext, TaskResult } from '../background/task.js';
import { Lanes } from '../core/lanes.js';
import { limitExceeded, LIMITS } from '../core/limits.js';
import type { DatabaseSettings } from '../db/database.js';
import { type Caller, partyOf } from '../tenants/caller.js';
import { type Answer, resultOf } from './answer.js';
import type { JobArgs, JobName, JobRequest, JobResult } from './catalogue.js';
import { createThreads } from './pool.js';
import type { TaskOrder } from './task-worker.js';

/**
 * A node's work beside its auctions. A job is what a request waits for, and a tenant gets one thread for those at a time.
 * Heavy tasks have other threads, so that no analysis waits for one.
 */
export class Workers {
  readonly tasks: TaskRunner;
  readonly #jobThreads: Piscina<JobRequest, Answer>;
  readonly #taskThreads: Piscina<TaskOrder, Answer>;
  readonly #analyses = new Lanes('analyses', 1, 500);
  // Each waiting import holds its whole file in memory.
  readonly #imports = new Lanes('imports', 1, 8);

  constructor({ url, replicaUrl, isDistributed }: DatabaseSettings, runnerParts: Omit<RunnerParts, 'runOnThread'>) {
    const jobThreadCount = Math.min(Math.max(2, availableParallelism() - 1), 8);
    this.#jobThreads = createThreads('worker.js', jobThreadCount, { url, replicaUrl });
    this.#taskThreads = createThreads('task-worker.js', HEAVY_PLACES, { url, isDistributed });
    this.tasks = new TaskRunner({ ...runnerParts, runOnThread: (name, context) => this.#runHeavyTask(name, context) });
  }

  async run<Name extends JobName>(name: Name, caller: Caller, args: JobArgs<Name>): Promise<JobResult<Name>> {
    const { platform, ...member } = caller;
    const send = (signal?: AbortSignal) =>
      this.#jobThreads.run({ name, args, member, now: platform.clock() }, { signal });
    const inLane = (lanes: Lanes, work: () => Promise<Answer>) => lanes.run(member.tenant.id, work, partyOf(member));
    const answer = await (name === 'importBids'
      ? inLane(this.#imports, () => inLane(this.#analyses, send))
      : inLane(this.#analyses, () => withinTimeLimit(send)));
    return resultOf(answer) as JobResult<Name>;
  }

  async close(): Promise<void> {
    await this.tasks.stop();
    await Promise.all([this.#jobThreads.destroy(), this.#taskThreads.destroy()]);
  }

  async #runHeavyTask(name: string, { caller, signal, ...context }: TaskContext): Promise<TaskResult> {
    const { platform, ...member } = caller;
    const order = { ...context, name, member, now: platform.clock() };
    return resultOf(await this.#taskThreads.run(order, { signal })) as TaskResult;
  }
}

async function withinTimeLimit<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const signal = AbortSignal.timeout(LIMITS.analysisSeconds.value * 1000);
  try {
    return await work(signal);
  } catch (error) {
    throw signal.aborted ? limitExceeded('analysisSeconds') : error;
  }
}
