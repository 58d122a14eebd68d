import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { inject } from 'vitest';
import { databaseUrl, prepareCluster } from '../../src/db/embedded/cluster.js';
import { openFolder } from '../../src/db/embedded/folder.js';
import { stopLeftovers } from '../../src/db/embedded/leftovers.js';
import { startPostmaster, startPostmasterOnFreePort } from '../../src/db/embedded/postmaster.js';
import { createDistributedDatabase } from './citus.js';
import { createDatabaseOn } from './create-database.js';

export { freePort } from '../../src/db/embedded/free-port.js';

/** Runs SQL on a connection of its own, and returns the rows of its last statement. */
export async function query(url: string, sql: string, values?: unknown[]) {
  const client = new pg.Client(url);
  client.on('error', () => {});
  await client.connect();
  try {
    return [await client.query(sql, values)].flat().at(-1).rows;
  } finally {
    await client.end();
  }
}

/** A name for a database that is dropped at the end of the run. */
export const newDatabaseName = () => inject('postgres').prefix + randomBytes(6).toString('hex');

/** The URL of a new, empty database. `options` go to CREATE DATABASE. */
export const createDatabase = (options = '') =>
  createDatabaseOn(inject('postgres').url, newDatabaseName(), `TEMPLATE template0 ${options}`);

/** The URL of a new database that has Candor's tables. It is a clone, which is quicker than migrating. */
export const createMigratedDatabase = () =>
  createDatabaseOn(inject('postgres').url, newDatabaseName(), `TEMPLATE ${inject('postgres').template}`);

/** The same, but a distributed one if the run has Citus's workers. */
export function createShardedIfPossible(shardCount?: number): Promise<string> {
  const { citus } = inject('postgres');
  return citus ? createDistributedDatabase(citus, newDatabaseName(), shardCount) : createMigratedDatabase();
}

/** The URL of the migrated database that all test files share. Each test keeps to a tenant of its own. */
export const sharedDatabaseUrl = async () => inject('postgres').sharedUrl;

/** An empty cluster of the caller's own, with fsync on. It stays down once killed, and comes back on the same URL. */
export async function startPrivatePostgres() {
  const dataDir = mkdtempSync(join(tmpdir(), 'candor-private-'));
  const folder = openFolder(dataDir);
  const installation = await prepareCluster(folder);
  let postmaster = await startPostmasterOnFreePort(installation);
  return {
    url: databaseUrl(folder, postmaster.port),
    /** Resolves when the last of its processes has gone. */
    async kill9() {
      postmaster.signal('SIGKILL');
      await postmaster.exited;
      await stopLeftovers(folder);
    },
    async start() {
      if (!postmaster.isRunning()) postmaster = await startPostmaster(installation, postmaster.port);
    },
    /** Stops it for good, and deletes its data. */
    async stop() {
      await postmaster.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
