import { Piscina } from 'piscina';
import { CandorError } from '../core/errors.js';
import { Database, type DatabaseSettings } from '../db/database.js';
import type { Caller } from '../tenants/caller.js';
import { type JobAnswer, type JobRequest, JOBS } from './catalogue.js';

const database = new Database({ ...(Piscina.workerData as DatabaseSettings), poolSize: 1 });

export default async function runJob({ name, args, member, now }: JobRequest): Promise<JobAnswer> {
  // No job changes a key, and auctions find out about other changes by themselves.
  const caller: Caller = { ...member, platform: { database, clock: () => now, onChange: () => undefined } };
  try {
    return { result: await JOBS[name](caller, args as never) };
  } catch (error) {
    if (!(error instanceof CandorError)) throw error;
    return { refusal: { code: error.code, reason: error.reason, details: error.details } };
  }
}
