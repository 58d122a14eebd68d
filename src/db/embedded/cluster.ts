import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { flushToDisk, readIfPresent } from '../../core/disk.js';
import { accountFor, handOver } from './account.js';
import { findBinaries } from './binaries.js';
import type { Folder } from './folder.js';
import { LOOPBACK } from './free-port.js';
import { stopLeftovers } from './leftovers.js';
import { type Installation, startProgram } from './program.js';

export function databaseUrl(folder: Folder, port: number): string {
  return `postgresql://postgres:${encodeURIComponent(readPassword(folder))}@${LOOPBACK}:${port}/postgres`;
}

function readPassword(folder: Folder): string {
  const password = readIfPresent(folder.password)?.trim();
  if (password) return password;
  throw new Error(`The database's password is missing from ${folder.password}. Restore that file from a backup.`);
}

/** Works in a staging folder and renames the result, so that a crash leaves either a whole cluster or none. */
async function createCluster(installation: Installation) {
  const { folder, account } = installation;
  rmSync(folder.staging, { recursive: true, force: true });
  mkdirSync(folder.staging, { mode: 0o700 });
  const password = randomBytes(24).toString('hex');
  for (const path of [folder.password, join(folder.staging, 'password')]) {
    writeFileSync(path, `${password}\n`, { mode: 0o600 });
  }
  flushToDisk(folder.password);
  handOver(folder.staging, account);

  const initdb = await startProgram(installation, 'initdb', folder.staging, (staging) => [
    `--pgdata=${staging}/cluster`,
    `--pwfile=${staging}/password`,
    '--username=postgres',
    '--auth=scram-sha-256',
    '--encoding=UTF8',
    '--locale=C',
    '--no-instructions',
  ]);
  if (!(await initdb.exited)) {
    throw new Error(
      `PostgreSQL could not create a database in ${folder.root}. Put right what it reports, or set DATABASE_URL.\n` +
        initdb.lastOutput(),
    );
  }
  renameSync(join(folder.staging, 'cluster'), folder.cluster);
  flushToDisk(folder.root);
  rmSync(folder.staging, { recursive: true });
}

function checkMajor({ folder, binaries }: Installation) {
  const major = readIfPresent(join(folder.cluster, 'PG_VERSION'))?.trim();
  if (!major) {
    throw new Error(`${folder.cluster} holds no database. Restore it from a backup, or move it away to start afresh.`);
  }
  if (major !== binaries.major) {
    throw new Error(
      `${folder.cluster} was made by PostgreSQL ${major}, and this Candor embeds PostgreSQL ${binaries.major}. ` +
        'Run the release of Candor that made it, or move the data to a new folder with pg_dump and pg_restore.',
    );
  }
}

/** Takes a folder in any state to a stopped cluster that is ready to start. The caller must be its only user. */
export async function prepareCluster(folder: Folder): Promise<Installation> {
  const account = accountFor(folder.cluster);
  const installation = { folder, account, binaries: findBinaries(account) };
  await stopLeftovers(folder);
  if (!existsSync(folder.cluster)) await createCluster(installation);
  checkMajor(installation);
  readPassword(folder);

  // A restored copy may have lost its owner and its modes.
  chmodSync(folder.cluster, 0o700);
  chmodSync(folder.password, 0o600);
  handOver(folder.cluster, account);
  return installation;
}
