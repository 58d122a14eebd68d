import { checkCanDistribute, distribute } from '../db/citus/distribute.js';
import { readSettings } from '../server/settings.js';
import { openStorage } from '../server/storage.js';
import { counted } from './output.js';

/** Citus's own limit. */
const MOST_SHARDS = 64_000;

function parseShardCount(given: string): number {
  const count = /^\d+$/.test(given) ? Number(given) : 0;
  if (count < 1 || count > MOST_SHARDS) throw new Error(`--shards: Give a whole number from 1 to ${MOST_SHARDS}.`);
  return count;
}

export async function distributeDatabase({ shards }: { shards?: string }): Promise<void> {
  const wantedCount = shards === undefined ? undefined : parseShardCount(shards);
  const settings = readSettings(process.env);
  if (!settings.databaseUrl) {
    throw new Error('The embedded database cannot be distributed. Set DATABASE_URL to a coordinator of Citus.');
  }
  const storage = await openStorage({ ...settings, replicaUrl: undefined }, 'attach', checkCanDistribute);
  await storage.close();

  const { wasDistributed, tableCount, shardCount, workerCount } = await distribute(storage.settings.url, {
    shardCount: wantedCount,
    onProgress: console.log,
  });
  const layout = `${counted(tableCount, 'table')} in ${counted(shardCount, 'shard')} on ${counted(workerCount, 'worker')}`;
  console.log(wasDistributed ? `It was distributed already: ${layout}.` : `Distributed ${layout}.`);
  if (wantedCount && wantedCount !== shardCount) throw new Error('--shards cannot change a distributed database.');
}
