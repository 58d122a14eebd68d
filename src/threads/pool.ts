import { Piscina } from 'piscina';
import { packagePath } from '../core/package-root.js';
import type { DatabaseSettings } from '../db/database.js';
import type { Answer } from './answer.js';

/** Threads of low priority, which start when there is work and end soon after it. */
export const createThreads = <Request>(
  file: string,
  maxThreads: number,
  workerData: Omit<DatabaseSettings, 'poolSize'>,
) =>
  new Piscina<Request, Answer>({
    filename: packagePath(`dist/threads/${file}`),
    workerData,
    minThreads: 0,
    maxThreads,
    idleTimeout: 15_000,
    // An idle thread must keep its event loop turning, for its database connections.
    atomics: 'disabled',
    niceIncrement: 10,
    resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 16 },
  });
