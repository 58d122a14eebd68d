import { closeSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { findArchivedThrough, queryLastArchivedDay } from '../billing/horizon.js';
import type { Day } from '../core/calendar.js';
import { tryLockFile } from '../core/file-lock.js';
import { counted } from '../tenants/bulk.js';
import { type Caller, read } from '../tenants/caller.js';
import { type ClosedDay, closeNextDay, reopen, type Stop } from './closing.js';
import { type OnRows, writeDayFiles } from './day-files.js';
import { checkSums, moveHorizon } from './hand-over.js';
import { Sweep } from './sweep.js';

/** Each step says what it is about to do, and gets back where to report its rows. */
export interface Watcher {
  writing(day: ClosedDay): OnRows;
  deleting(): OnRows;
}

export interface Archived extends Stop {
  days: Day[];
  deletedCount: number;
}

const ignoreRows = () => () => undefined;
const UNWATCHED: Watcher = { writing: ignoreRows, deleting: ignoreRows };

async function archiveDays(caller: Caller, tenantFolder: string, progress: Watcher) {
  const days: Day[] = [];
  for (;;) {
    const next = await closeNextDay(caller);
    if ('reason' in next) {
      await caller.platform.database.write(caller.tenant.id, (tx) => reopen(tx, caller.tenant.id));
      return { ...next, days };
    }
    const onRows = progress.writing(next);
    await checkSums(caller, next);
    const files = await writeDayFiles(caller, next, join(tenantFolder, next.day), onRows);
    await moveHorizon(caller, next, files);
    days.push(next.day);
  }
}

/**
 * Takes each day that the tenant no longer keeps through three steps: close it, write and check its files, and move the
 * horizon past it. Only then are rows deleted. Wherever it is stopped, the next run finds its place in the database.
 */
export async function archiveTenant(caller: Caller, folder: string, progress = UNWATCHED): Promise<Archived> {
  const tenantFolder = join(folder, caller.tenant.id);
  // The files hold shoppers' searches.
  mkdirSync(tenantFolder, { recursive: true, mode: 0o750 });
  const lock = tryLockFile(join(tenantFolder, '.lock'));
  if (lock === undefined) throw new Error(`Another run of candor archive is writing to ${tenantFolder}.`);
  try {
    const archived = await archiveDays(caller, tenantFolder, progress);
    const horizon = await read(caller, (tx) => queryLastArchivedDay(tx, caller.tenant.id));
    let deletedCount = 0;
    if (horizon) {
      const onRows = progress.deleting();
      await new Sweep(caller, horizon, (table, count) => {
        deletedCount += count;
        onRows(table, count);
      }).run();
    }
    return { ...archived, deletedCount };
  } finally {
    closeSync(lock);
  }
}

export async function reasonNotToArchive(caller: Caller): Promise<string | undefined> {
  const isAllKept = caller.tenant.retentionDays === null && (await findArchivedThrough(caller)) === null;
  return isAllKept ? 'It keeps its detail for ever.' : undefined;
}

export function describeArchived({ days, deletedCount, keptFrom, reason, until }: Archived): string {
  const moment = until?.toISOString();
  const whyItStays = {
    EMPTY: 'No detail is left.',
    RETENTION: `The detail from ${keptFrom} on is kept.`,
    TOKENS: `${keptFrom} stays until ${moment}, while its views and clicks may still be reported.`,
    ATTRIBUTION: `${keptFrom} stays until ${moment}, while purchases may still go to its clicks.`,
  }[reason];
  return `${counted(days.length, 'day')} archived, ${counted(deletedCount, 'row')} deleted. ${whyItStays}`;
}
