import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { distribute } from '../../src/db/citus/distribute.js';
import { startEmbeddedPostgres } from '../../src/db/embedded/start.js';
import { migrate } from '../../src/db/migrate.js';
import { type Cluster, clusterOf, createCitusDatabase } from './citus.js';
import { dropDatabases } from './drop-databases.js';

declare module 'vitest' {
  interface ProvidedContext {
    /**
     * The run's server, and the start of the name of every database that the run makes on it. On Citus there is also
     * the cluster, and the database that the test files share.
     */
    postgres: { url: string; prefix: string; citus?: Cluster; distributedUrl?: string };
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

export default async function setUp(project: TestProject) {
  const prefix = `candor_test_${randomBytes(4).toString('hex')}_`;
  const { TEST_DATABASE_URL: outsideUrl, TEST_CITUS_WORKERS: workers } = process.env;
  if (!outsideUrl) {
    if (workers) throw new Error('TEST_CITUS_WORKERS needs the coordinator in TEST_DATABASE_URL.');
    const { url, cleanUp } = await temporaryServer();
    project.provide('postgres', { url, prefix });
    return cleanUp;
  }
  const citus = workers ? clusterOf(outsideUrl, workers) : undefined;
  const distributedUrl = citus && (await createDistributedDatabase(citus, `${prefix}shared`));
  project.provide('postgres', { url: outsideUrl, prefix, citus, distributedUrl });
  return () => dropDatabases([outsideUrl, ...(citus?.workers ?? [])], prefix);
}

async function createDistributedDatabase(citus: Cluster, name: string) {
  const url = await createCitusDatabase(citus, name);
  await migrate(url);
  await distribute(url, { shardCount: 4 });
  return url;
}
