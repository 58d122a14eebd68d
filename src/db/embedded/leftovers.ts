import { closeSync, rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { tryLockFile } from '../../core/file-lock.js';
import type { Folder } from './folder.js';
import { pidFilePath, readPidFile } from './pid-file.js';

const PATIENCE_MS = 120_000;
const POLL_MS = 25;

/** PostgreSQL's fast shutdown: it rolls back open transactions and writes a checkpoint. */
export const FAST_SHUTDOWN = 'SIGINT';

/** Waits until no PostgreSQL process uses the folder, and returns the lock that the next ones must inherit. */
export async function lockForPostgres(folder: Folder, whileWaiting?: () => void): Promise<number> {
  for (let waitedMs = 0; waitedMs < PATIENCE_MS; waitedMs += POLL_MS) {
    const lock = tryLockFile(folder.postgresLock);
    if (lock !== undefined) {
      rmSync(pidFilePath(folder), { force: true });
      return lock;
    }
    whileWaiting?.();
    await sleep(POLL_MS);
  }
  throw new Error(
    `An earlier PostgreSQL still uses ${folder.root} and does not stop. ` +
      `End the processes that have ${folder.postgresLock} open, and start again.`,
  );
}

/**
 * Shuts down the PostgreSQL that a killed server left running. The pid file is believed only while the folder's lock is
 * held: every start removes the file first, so it was then written by a PostgreSQL of this very folder.
 */
export async function stopLeftovers(folder: Folder) {
  let isSignalled = false;
  const lock = await lockForPostgres(folder, () => {
    const { pid } = readPidFile(folder);
    if (isSignalled || !(pid > 0)) return;
    isSignalled = true;
    try {
      process.kill(pid, FAST_SHUTDOWN);
    } catch {
      // It has gone, and its last children are about to follow.
    }
  });
  closeSync(lock);
}
