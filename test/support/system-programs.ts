import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { vi } from 'vitest';
import { PATIENCE_MS } from './patience.js';
import { freePort, query } from './postgres.js';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
const folders = [
  ...(existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).map((major) => join(DEBIAN_POSTGRES, major, 'bin'))
    : []),
  ...(process.env.PATH ?? '').split(delimiter),
  '/usr/sbin',
];

/** A program that the machine may have. Without it its tests are skipped, except in CI, which installs it. */
export function findProgram(name: string) {
  const path = folders.map((folder) => join(folder, name)).find(existsSync);
  if (!path && process.env.CI) throw new Error(`${name} is not installed.`);
  return path;
}

const idOfNobody = (flag) => Number(execFileSync('id', [flag, 'nobody']));
/** Neither PostgreSQL nor PgBouncer will run as root. */
const user = process.getuid?.() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined;

/** A folder in which to run the machine's own servers. */
export function createSandbox() {
  const folder = mkdtempSync(join(tmpdir(), 'candor-servers-'));
  if (user) chownSync(folder, user.uid, user.gid);
  const stops = [];

  /** Starts a server, and waits until `probe` no longer fails. Returns how to stop it. */
  async function serveUntil(probe, program, ...args) {
    const child = spawn(program, args, { ...user, cwd: folder, stdio: 'ignore' });
    const exited = once(child, 'exit');
    const stop = () => (child.kill('SIGQUIT'), exited);
    stops.push(stop);
    await vi.waitFor(probe, { timeout: PATIENCE_MS });
    return stop;
  }

  return {
    folder,
    run: (program, ...args) => execFileSync(program, args, { ...user, cwd: folder, stdio: 'pipe' }),
    serveUntil,
    /** The same for a database, which is ready when it answers at the URL. */
    serve: (url, program, ...args) => serveUntil(() => query(url, 'SELECT 1'), program, ...args),
    async remove() {
      await Promise.all(stops.map((stop) => stop()));
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

/** The machine's own PostgreSQL in a sandbox, with its socket there too. It trusts whoever connects. */
export async function startSystemPostgres(sandbox, initdb: string, settings: Record<string, string> = {}) {
  sandbox.run(initdb, '-D', 'data', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync');
  const port = await freePort();
  const url = `postgresql://postgres@127.0.0.1:${port}/postgres`;
  const all = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: sandbox.folder,
    fsync: 'off',
    ...settings,
  };
  const flags = Object.entries(all).map(([name, value]) => `--${name}=${value}`);
  await sandbox.serve(url, join(dirname(initdb), 'postgres'), '-D', 'data', ...flags);
  return { url, port };
}

/** PgBouncer in transaction mode before a database, with two connections to it. Returns its URL. */
export async function startPgBouncer(sandbox, pgbouncer: string, databaseUrl: string) {
  const { hostname, port, pathname, username, password } = new URL(databaseUrl);
  const listenPort = await freePort();
  const settings = `
[databases]
candor = host=${hostname} port=${port || 5432} dbname=${pathname.slice(1)} user=${username} ${password && `password=${decodeURIComponent(password)}`}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${listenPort}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 2`;
  writeFileSync(join(sandbox.folder, 'pgbouncer.ini'), settings);
  const url = `postgresql://anyone@127.0.0.1:${listenPort}/candor`;
  await sandbox.serve(url, pgbouncer, 'pgbouncer.ini');
  return url;
}
