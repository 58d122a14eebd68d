import { closeSync, fstatSync, ftruncateSync, statSync, writeSync } from 'node:fs';
import { readIfPresent } from '../../core/disk.js';
import { tryLockFile } from '../../core/file-lock.js';
import type { Folder } from './folder.js';

export interface Ownership {
  /** Tells other processes that the database is ready, and where. */
  announce(port: number): void;
  release(): void;
}

/** Makes this process the one that runs the folder's database, unless a living process already is. */
export function tryToOwn(folder: Folder): Ownership | undefined {
  const lock = tryLockFile(folder.ownerLock);
  if (lock === undefined) return undefined;
  ftruncateSync(lock);
  return {
    announce: (port) => void writeSync(lock, `${fstatSync(lock).ino} ${process.pid} ${port}\n`),
    release() {
      ftruncateSync(lock);
      closeSync(lock);
    },
  };
}

/** What the owner has announced. The inode tells it from an announcement that came along in a copy of the folder. */
export function readOwner(folder: Folder): { pid: number; port: number } | undefined {
  const [inode, pid, port] = (readIfPresent(folder.ownerLock) ?? '').split(' ').map(Number);
  return pid && port && inode === statSync(folder.ownerLock).ino ? { pid, port } : undefined;
}
