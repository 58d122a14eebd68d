import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import type { Account } from './account.js';
import type { Binaries } from './binaries.js';
import type { Folder } from './folder.js';
import { lockForPostgres } from './leftovers.js';
import { addToLog, lastLinesSince, logSize } from './log.js';

/** All that it takes to run PostgreSQL's programs on one folder. */
export interface Installation {
  folder: Folder;
  account: Account | undefined;
  binaries: Binaries;
}

export interface Program {
  /** Resolves to whether it succeeded. */
  exited: Promise<boolean>;
  isRunning(): boolean;
  signal(signal: NodeJS.Signals): void;
  lastOutput(): string;
}

/** The child's descriptor 3. Through it, the account reaches a directory whose parents it may not enter. */
const INHERITED_DIRECTORY = '/proc/self/fd/3';

/** Starts a program that works in `directory`. `args` is given the path by which the program can reach it. */
export async function startProgram(
  { folder, account, binaries }: Installation,
  name: 'initdb' | 'postgres',
  directory: string,
  args: (directory: string) => string[],
): Promise<Program> {
  const lock = await lockForPostgres(folder);
  const descriptors = [lock];
  try {
    descriptors.push(openSync(folder.log, 'a', 0o600));
    descriptors.push(openSync(directory, 'r'));
    const [, log, openDirectory] = descriptors;
    const logOffset = logSize(folder.log);
    const child = spawn(
      binaries[name],
      args(account && process.platform === 'linux' ? INHERITED_DIRECTORY : directory),
      {
        ...account,
        cwd: '/',
        // Not the server's environment, which holds secrets, and may hold PG* settings meant for another database.
        env: { PATH: '/usr/bin:/bin', LC_ALL: 'C', TZ: 'UTC' },
        // Out of the terminal's process group, so that Ctrl-C lets the server drain before the database goes.
        detached: true,
        stdio: ['ignore', log, log, openDirectory, lock],
      },
    );
    return {
      exited: new Promise((resolve) => {
        child.on('exit', (code) => resolve(code === 0));
        child.on('error', (error) => {
          addToLog(folder.log, error.message);
          resolve(false);
        });
      }),
      isRunning: () => child.exitCode === null && child.signalCode === null,
      signal: (signal) => void child.kill(signal),
      lastOutput: () => lastLinesSince(folder.log, logOffset),
    };
  } finally {
    descriptors.forEach((descriptor) => closeSync(descriptor));
  }
}
