import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { CandorError } from '../core/errors.js';
import { Lanes } from '../core/lanes.js';
import { limitExceeded, LIMITS } from '../core/limits.js';
import { packagePath } from '../core/package-root.js';
import type { DatabaseSettings } from '../db/database.js';
import { type Caller, partyOf } from '../tenants/caller.js';
import type { JobAnswer, JobArgs, JobName, JobRequest, JobResult } from './catalogue.js';

/** Runs jobs on threads of low priority. A tenant gets one thread at a time. */
export class Workers {
  readonly #threads: Piscina<JobRequest, JobAnswer>;
  readonly #analyses = new Lanes('analyses', 1, 500);
  // Each waiting import holds its whole file in memory.
  readonly #imports = new Lanes('imports', 1, 8);

  constructor({ url, replicaUrl }: DatabaseSettings) {
    this.#threads = new Piscina({
      filename: packagePath('dist/threads/worker.js'),
      workerData: { url, replicaUrl },
      minThreads: 0,
      maxThreads: Math.min(Math.max(2, availableParallelism() - 1), 8),
      idleTimeout: 15_000,
      // An idle thread must keep its event loop turning, for its database connections.
      atomics: 'disabled',
      niceIncrement: 10,
      resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 16 },
    });
  }

  async run<Name extends JobName>(name: Name, caller: Caller, args: JobArgs<Name>): Promise<JobResult<Name>> {
    const { platform, ...member } = caller;
    const send = (signal?: AbortSignal) => this.#threads.run({ name, args, member, now: platform.clock() }, { signal });
    const inLane = (lanes: Lanes, work: () => Promise<JobAnswer>) => lanes.run(member.tenant.id, work, partyOf(member));
    const answer = await (name === 'importBids'
      ? inLane(this.#imports, () => inLane(this.#analyses, send))
      : inLane(this.#analyses, () => withinTimeLimit(send)));
    if ('result' in answer) return answer.result as JobResult<Name>;
    const { code, reason, details } = answer.refusal;
    throw new CandorError(code, reason, details);
  }

  close(): Promise<void> {
    return this.#threads.destroy();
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
