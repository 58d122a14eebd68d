import type pg from 'pg';
import { inSetUpTransaction } from '../migrate.js';
import { schemaOf } from '../schema.js';
import { checkCluster, isDistributed } from './cluster.js';
import { shardWhatIsLeft } from './shard.js';
import { copyTypesToWorkers } from './types.js';

export interface DistributeOptions {
  /** By default the setting `citus.shard_count`. */
  shardCount?: number;
  onProgress?: (line: string) => void;
}

export interface Distribution {
  wasDistributed: boolean;
  tableCount: number;
  shardCount: number;
  workerCount: number;
}

const LAYOUT = `
  SELECT count(*)::int AS "shardCount", count(DISTINCT groupid)::int AS "workerCount", (
    SELECT count(*)::int FROM pg_dist_partition
    WHERE colocationid = (SELECT colocationid FROM pg_dist_partition WHERE logicalrelid = 'tenants'::regclass)
  ) AS "tableCount"
  FROM pg_dist_shard JOIN pg_dist_placement USING (shardid) WHERE logicalrelid = 'tenants'::regclass`;

/** A transaction that had entered its tenant before would find it empty on the workers. */
async function checkNodesAreStopped(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'candor'`,
  );
  if (rowCount) throw new Error("Candor is connected to the database. Stop its nodes, and a pooler's connections too.");
}

export const checkCanDistribute = (url: string) =>
  inSetUpTransaction(url, (client) => checkCluster(client, schemaOf(url)));

/** Shards a migrated database by tenant. It is one transaction over all the servers, so it happens whole or not at all. */
export function distribute(url: string, { shardCount, onProgress }: DistributeOptions = {}): Promise<Distribution> {
  return inSetUpTransaction(url, async (client) => {
    await checkCluster(client, schemaOf(url));
    const wasDistributed = await isDistributed(client, schemaOf(url));
    if (!wasDistributed) await checkNodesAreStopped(client);
    if (shardCount) await client.query(`SELECT set_config('citus.shard_count', $1, true)`, [shardCount]);
    try {
      if (!wasDistributed) await copyTypesToWorkers(client);
      await shardWhatIsLeft(client, onProgress);
    } catch (cause) {
      const { message, hint } = cause as pg.DatabaseError;
      throw new Error(`Nothing was distributed: ${message}${hint ? `\n${hint}` : ''}`, { cause });
    }
    const { rows } = await client.query<Omit<Distribution, 'wasDistributed'>>(LAYOUT);
    return { ...rows[0]!, wasDistributed };
  });
}
