import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { expect } from 'vitest';
import { query } from './postgres.js';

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
  return {
    folder,
    run: (program, ...args) => execFileSync(program, args, { ...user, cwd: folder, stdio: 'pipe' }),
    /** Starts a server, and waits until it answers at the URL. Returns how to stop it. */
    async serve(url, program, ...args) {
      const child = spawn(program, args, { ...user, cwd: folder, stdio: 'ignore' });
      const exited = once(child, 'exit');
      const stop = () => (child.kill('SIGQUIT'), exited);
      stops.push(stop);
      await expect.poll(() => query(url, 'SELECT 1'), { timeout: 30_000 }).toHaveLength(1);
      return stop;
    },
    async remove() {
      await Promise.all(stops.map((stop) => stop()));
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
