import { join } from 'node:path';
import { readIfPresent } from '../../core/disk.js';
import type { Folder } from './folder.js';

export const pidFilePath = (folder: Folder) => join(folder.cluster, 'postmaster.pid');

/** What PostgreSQL last wrote about itself. After a crash, or in a copy of the folder, it is about another process. */
export function readPidFile(folder: Folder) {
  const lines = readIfPresent(pidFilePath(folder))?.split('\n') ?? [];
  return { pid: Number(lines[0]), isReady: lines[7]?.trim() === 'ready' };
}
