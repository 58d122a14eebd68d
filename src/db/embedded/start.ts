import { setTimeout as sleep } from 'node:timers/promises';
import { databaseUrl, prepareCluster } from './cluster.js';
import { type Folder, openFolder } from './folder.js';
import { type Ownership, readOwner, tryToOwn } from './ownership.js';
import type { Settings } from './postmaster.js';
import { supervise } from './supervisor.js';

export interface EmbeddedOptions {
  dataDir: string;
  /** What to do when another Candor process runs this folder's database: fail, or use that database too. */
  ifRunning: 'refuse' | 'attach';
  /** PostgreSQL settings that override the defaults. */
  settings?: Settings;
}

export interface EmbeddedPostgres {
  url: string;
  /** Shuts the database down, if this call started it. */
  stop(): Promise<void>;
}

const FOLDER_FAULTS = new Set(['EACCES', 'EPERM', 'EROFS', 'ENOTDIR', 'EEXIST', 'ENOSPC']);

/** Runs a real PostgreSQL on loopback, with its data under `dataDir`. */
export async function startEmbeddedPostgres(options: EmbeddedOptions): Promise<EmbeddedPostgres> {
  if (process.platform === 'win32') {
    throw new Error('The embedded PostgreSQL runs on Linux and macOS. On Windows, use WSL or set DATABASE_URL.');
  }
  try {
    return await startOrAttach(openFolder(options.dataDir), options);
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    if (!FOLDER_FAULTS.has(code)) throw cause;
    throw new Error(
      `Candor cannot keep its data in ${options.dataDir} (${message}). ` +
        'Run it as the user who owns that folder, or set CANDOR_DATA_DIR to a folder that it can write to.',
      { cause },
    );
  }
}

async function startOrAttach(folder: Folder, { dataDir, ifRunning, settings }: EmbeddedOptions) {
  for (;;) {
    const ownership = tryToOwn(folder);
    if (ownership) return startAsOwner(folder, ownership, settings);

    const owner = readOwner(folder);
    if (ifRunning === 'refuse') {
      throw new Error(
        `Another Candor process${owner ? ` (pid ${owner.pid})` : ''} is already using the data folder ${dataDir}. ` +
          'Stop it, or set CANDOR_DATA_DIR to another folder. To run several servers on one database, set DATABASE_URL.',
      );
    }
    if (owner) return { url: databaseUrl(folder, owner.port), stop: () => Promise.resolve() };
    // The owner is still starting: it will either announce its port or let go.
    await sleep(50);
  }
}

async function startAsOwner(folder: Folder, ownership: Ownership, settings?: Settings): Promise<EmbeddedPostgres> {
  let postgres: Awaited<ReturnType<typeof supervise>> | undefined;
  let stopped: Promise<void> | undefined;
  const stop = () => (stopped ??= Promise.resolve(postgres?.stop()).finally(() => ownership.release()));
  try {
    postgres = await supervise(await prepareCluster(folder), settings);
    ownership.announce(postgres.port);
    return { url: databaseUrl(folder, postgres.port), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
