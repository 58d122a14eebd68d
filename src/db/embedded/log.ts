import { appendFileSync, copyFileSync, readFileSync, statSync, truncateSync } from 'node:fs';

const MAX_LOG_BYTES = 8 * 1024 * 1024;

export const logSize = (log: string) => statSync(log, { throwIfNoEntry: false })?.size ?? 0;

export const lastLinesSince = (log: string, offset: number) =>
  readFileSync(log).subarray(offset).toString().trim().split('\n').slice(-10).join('\n');

/** Moves a full log over the previous one. It is emptied, not renamed, because PostgreSQL keeps it open. */
export function trimLog(log: string) {
  ignoringFailure(() => {
    if (logSize(log) <= MAX_LOG_BYTES) return;
    copyFileSync(log, `${log}.old`);
    truncateSync(log);
  });
}

export function addToLog(log: string, message: string) {
  ignoringFailure(() => appendFileSync(log, `${new Date().toISOString()} candor: ${message}\n`));
}

function ignoringFailure(write: () => void) {
  try {
    write();
  } catch {
    // A log that cannot be written, on a full disk say, is no reason to take the server down.
  }
}
