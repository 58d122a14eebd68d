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
import { migrate } from '../../src/db/migrate.js';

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

function databaseOfThisRun(suffix: string) {
  const server = inject('postgres');
  const name = server.prefix + suffix;
  const url = new URL(server.url);
  url.pathname = name;
  const create = (options = '') => query(server.url, `CREATE DATABASE ${name} TEMPLATE template0 ${options}`);
  return { url: url.href, create };
}

/** The URL of a new, empty database, which is dropped at the end of the run. `options` go to CREATE DATABASE. */
export async function createDatabase(options = ''): Promise<string> {
  const database = databaseOfThisRun(randomBytes(6).toString('hex'));
  await database.create(options);
  return database.url;
}

/** duplicate_database, or unique_violation when two test files create it at the same moment. */
const ALREADY_CREATED = ['42P04', '23505'];

async function openSharedDatabase() {
  const { distributedUrl } = inject('postgres');
  if (distributedUrl) return distributedUrl;
  const database = databaseOfThisRun('shared');
  await database.create().catch((error) => {
    if (!ALREADY_CREATED.includes(error.code)) throw error;
  });
  await migrate(database.url);
  return database.url;
}

let shared: Promise<string> | undefined;

/** The URL of the migrated database that all test files share. Each test keeps to a tenant of its own. */
export const sharedDatabaseUrl = () => (shared ??= openSharedDatabase());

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
