import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { startEmbeddedPostgres } from '../../src/db/embedded/start.js';
import { migrate } from '../../src/db/migrate.js';
import { type Cluster, clusterOf, createDistributedDatabase } from './citus.js';
import { createDatabaseOn } from './create-database.js';
import { dropDatabases } from './drop-databases.js';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: {
      url: string;
      /** The start of the name of every database that the run makes. */
      prefix: string;
      /** The name of a migrated database to clone. Nothing may connect to it, or it could not be cloned. */
      template: string;
      /** The database that the test files share. On Citus it is a distributed one. */
      sharedUrl: string;
      citus?: Cluster;
    };
  }
}

async function temporaryServer() {
  const dataDir = mkdtempSync(join(tmpdir(), 'candor-test-'));
  const { url, stop } = await startEmbeddedPostgres({
    dataDir,
    ifRunning: 'refuse',
    settings: {
      // Not a whole hour from UTC, so that code which leans on the server's zone fails.
      timezone: 'Asia/Kathmandu',
      max_connections: 400,
      // Tests of durability crash a cluster of their own.
      fsync: 'off',
    },
  });
  return { url, cleanUp: () => stop().then(() => rmSync(dataDir, { recursive: true })) };
}

const outsideServer = (url: string, prefix: string, citus?: Cluster) => ({
  url,
  cleanUp: () => dropDatabases([url, ...(citus?.workers ?? [])], prefix),
});

export default async function setUp(project: TestProject) {
  const prefix = `candor_test_${randomBytes(4).toString('hex')}_`;
  const { TEST_DATABASE_URL: outsideUrl, TEST_CITUS_WORKERS: workers } = process.env;
  if (workers && !outsideUrl) throw new Error('TEST_CITUS_WORKERS needs the coordinator in TEST_DATABASE_URL.');
  const citus = workers ? clusterOf(outsideUrl, workers) : undefined;
  const { url, cleanUp } = outsideUrl ? outsideServer(outsideUrl, prefix, citus) : await temporaryServer();
  try {
    const template = `${prefix}template`;
    await migrate(await createDatabaseOn(url, template, 'TEMPLATE template0'));
    const sharedUrl = await (citus
      ? createDistributedDatabase(citus, `${prefix}shared`)
      : createDatabaseOn(url, `${prefix}shared`, `TEMPLATE ${template}`));
    project.provide('postgres', { url, prefix, template, sharedUrl, citus });
  } catch (error) {
    await cleanUp();
    throw error;
  }
  return cleanUp;
}
