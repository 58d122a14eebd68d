import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';

interface NativeLocks {
  tryLock(descriptor: number): boolean;
}

// Loaded on first use, so that a server on an outside database needs no native code.
// Its version is pinned because 1.6 crashes Node 20.
const nativeLocks = () => createRequire(import.meta.url)('fs-native-extensions') as NativeLocks;

/**
 * Takes the kernel's lock on a file and returns its descriptor, or undefined if the lock is taken. The lock lasts while
 * any process has that descriptor open. Unlike a pid file, it survives no crash or reboot, and no copy carries it.
 */
export function tryLockFile(path: string): number | undefined {
  const descriptor = openSync(path, 'a+', 0o600);
  if (nativeLocks().tryLock(descriptor)) return descriptor;
  closeSync(descriptor);
  return undefined;
}
