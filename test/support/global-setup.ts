import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import type { TestProject } from 'vitest/node';
import { startEmbeddedPostgres } from '../../src/db/embedded/start.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** The run's server, and the start of the name of every database that the run makes on it. */
    postgres: { url: string; prefix: string };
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

function outsideServer(url: string, prefix: string) {
  async function cleanUp() {
    const client = new pg.Client(url);
    await client.connect();
    const { rows } = await client.query('SELECT datname FROM pg_database WHERE starts_with(datname, $1)', [prefix]);
    for (const { datname } of rows) {
      // FORCE is refused to an ordinary user while autovacuum is at work there, which a plain DROP stops by itself.
      await client.query(`DROP DATABASE ${datname} WITH (FORCE)`).catch(() => client.query(`DROP DATABASE ${datname}`));
    }
    await client.end();
  }
  return { url, cleanUp };
}

export default async function setUp(project: TestProject) {
  const prefix = `candor_test_${randomBytes(4).toString('hex')}_`;
  const outsideUrl = process.env.TEST_DATABASE_URL;
  const { url, cleanUp } = outsideUrl ? outsideServer(outsideUrl, prefix) : await temporaryServer();
  project.provide('postgres', { url, prefix });
  return cleanUp;
}
