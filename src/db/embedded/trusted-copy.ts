import {
  chmodSync,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { join } from 'node:path';

const ONLY_WE_WRITE = 0o755;

/** Whoever else made a folder of this name, or can write to it, could put programs of their own there. */
function isOurs(path: string) {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats !== undefined && stats.isDirectory() && stats.uid === process.getuid?.() && (stats.mode & 0o022) === 0;
}

/** Copies what is missing, so it also repairs a copy that a crash or a cleaner of old temporary files left in part. */
function fillIn(source: string, target: string) {
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const [from, to] = [join(source, entry.name), join(target, entry.name)];
    if (entry.isDirectory()) {
      mkdirSync(to, { recursive: true, mode: ONLY_WE_WRITE });
      chmodSync(to, ONLY_WE_WRITE);
      fillIn(from, to);
    } else if (entry.isFile() && lstatSync(to, { throwIfNoEntry: false })?.size !== lstatSync(from).size) {
      const partial = `${to}.${process.pid}`;
      copyFileSync(from, partial);
      chmodSync(partial, ONLY_WE_WRITE);
      renameSync(partial, to);
    }
  }
}

function claim(path: string): string {
  if (isOurs(path)) return path;
  const unique = mkdtempSync(`${path}-`);
  try {
    if (!existsSync(path)) renameSync(unique, path);
  } catch {
    // Another process took the name first. Whether that one can be trusted is settled below.
  }
  if (!isOurs(path)) return unique;
  rmSync(unique, { recursive: true, force: true });
  return path;
}

/** Copies a folder's files to where all may run them and only this user may change them. Returns the copy's path. */
export function trustedCopy(source: string, preferredPath: string): string {
  const path = claim(preferredPath);
  fillIn(source, path);
  chmodSync(path, ONLY_WE_WRITE);
  return path;
}
