import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { packagePath } from '../dist/core/package-root.js';
import { startEmbeddedPostgres } from '../dist/db/embedded/start.js';
import { OPERATOR_KEY } from '../test/support/api.js';

/** A PostgreSQL of the benchmark's own, with the settings that `candor serve` gives it, and servers to run on it. */
export async function startRig() {
  const dataDir = mkdtempSync(join(tmpdir(), 'candor-bench-'));
  const postgres = await startEmbeddedPostgres({ dataDir, ifRunning: 'refuse' });
  const cleanUps: (() => Promise<unknown>)[] = [];

  async function connect(url: string) {
    const client = new pg.Client(url);
    await client.connect();
    cleanUps.push(() => client.end());
    return client;
  }

  const [{ version, durable }] = (
    await (
      await connect(postgres.url)
    ).query(
      `SELECT current_setting('server_version') AS version,
        current_setting('fsync') = 'on' AND current_setting('synchronous_commit') = 'on' AS durable`,
    )
  ).rows;
  if (!durable) throw new Error('PostgreSQL is not durable.');
  let databaseCount = 0;

  async function createDatabase() {
    const url = new URL(postgres.url);
    url.pathname = `bench_${databaseCount++}`;
    await (await connect(postgres.url)).query(`CREATE DATABASE ${url.pathname.slice(1)}`);
    return { url: url.href, client: await connect(url.href) };
  }

  /** Starts a file of bench/servers in a process of its own, as plain Node in production mode. */
  async function serve(name: 'candor' | 'no-op' | 'constant', env: Record<string, string>, checkout = packagePath('')) {
    const isProfiled = name === 'candor' && process.env.PROFILE_DIR;
    const child = fork(join(checkout, `bench/servers/${name}.js`), {
      execArgv: isProfiled ? ['--cpu-prof', `--cpu-prof-dir=${process.env.PROFILE_DIR}`] : [],
      env: { NODE_ENV: 'production', PORT: '0', CANDOR_OPERATOR_KEY: OPERATOR_KEY, ...env },
      stdio: ['ignore', 'inherit', name === 'candor' ? 'ignore' : 'inherit', 'ipc'],
    });
    const exited = once(child, 'exit');
    const stop = () => (child.kill(), exited);
    cleanUps.push(stop);
    const failure = exited.then(() => Promise.reject(new Error(`The ${name} server has stopped.`)));
    failure.catch(() => {});
    const answer = async () => (await Promise.race([once(child, 'message'), failure]))[0];
    return { ...(await answer()), pid: child.pid, stop, ask: (message: object) => (child.send(message), answer()) };
  }

  return {
    version,
    serve,

    /** On a new database, unless one is given. */
    async serveCandor(given?, checkout?: string) {
      const database = given ?? (await createDatabase());
      return { ...(await serve('candor', { DATABASE_URL: database.url }, checkout)), database };
    },

    async stop() {
      for (const cleanUp of cleanUps.reverse()) await cleanUp();
      await postgres.stop();
      rmSync(dataDir, { recursive: true });
    },
  };
}

export type Rig = Awaited<ReturnType<typeof startRig>>;
