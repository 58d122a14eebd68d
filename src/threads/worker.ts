import { Piscina } from 'piscina';
import { Database, type DatabaseSettings } from '../db/database.js';
import type { Caller } from '../tenants/caller.js';
import { answerOf } from './answer.js';
import { type JobRequest, JOBS } from './catalogue.js';

const database = new Database({ ...(Piscina.workerData as DatabaseSettings), poolSize: 1 });

export default function runJob({ name, args, member, now }: JobRequest) {
  // No job changes a key, and auctions find out about other changes by themselves.
  const caller: Caller = { ...member, platform: { database, clock: () => now, onChange: () => undefined } };
  return answerOf(() => JOBS[name](caller, args as never));
}
