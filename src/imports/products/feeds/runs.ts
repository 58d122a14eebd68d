import { z } from 'zod';
import { parse } from '../../../core/input.js';
import { pageSize } from '../../../core/paging.js';
import type { FeedRun as FeedRunRow, Prisma, Tx } from '../../../db/prisma.js';
import { type Caller, read } from '../../../tenants/caller.js';
import { opening, type ReadingOptions } from '../options.js';
import type { ProductImport } from '../store/report.js';
import { storeFeed, type StoreOptions } from '../store/store-feed.js';

export type FeedRun = Omit<FeedRunRow, 'result'> & { result: ProductImport | null };

/** Of each feed, and of a tenant's uploads. */
const KEPT_RUNS = 50;
const PROGRESS_EVERY_MS = 1000;

/** Runs are no part of the market, so they are written beside the tenant's changes. */
export const writeRuns = <Result>({ platform, tenant }: Caller, work: (tx: Tx) => Promise<Result>) =>
  platform.database.general.inTenant(tenant.id, work);

export const queryRun = (tx: Tx, tenantId: string, id: string) =>
  tx.feedRun.findUnique({ where: { tenantId_id: { tenantId, id } } }) as Promise<FeedRun | null>;

export const findRun = (caller: Caller, id: string) => read(caller, (tx) => queryRun(tx, caller.tenant.id, id));

const runCount = z.object({ first: pageSize(10) });

/** The newest first. */
export const findRunsOf = (caller: Caller, feedId: string, args: z.input<typeof runCount>) =>
  read(caller, (tx) =>
    tx.feedRun.findMany({
      where: { tenantId: caller.tenant.id, feedId },
      orderBy: { id: 'desc' },
      take: parse(runCount, args).first,
    }),
  ) as Promise<FeedRun[]>;

export async function addRun(tx: Tx, caller: Caller, id: string, feedId: string | null): Promise<FeedRun> {
  const where = { tenantId: caller.tenant.id, feedId };
  const old = await tx.feedRun.findMany({ where, orderBy: { id: 'desc' }, skip: KEPT_RUNS - 1, select: { id: true } });
  await tx.feedRun.deleteMany({ where: { ...where, id: { in: old.map(({ id }) => id) }, status: { not: 'RUNNING' } } });
  const data = { ...where, id, status: 'RUNNING' as const, startedAt: new Date(caller.platform.clock()) };
  return (await tx.feedRun.create({ data })) as FeedRun;
}

type Which = { id: string } | { feedId: string };

const update = (caller: Caller, which: Which, data: Prisma.FeedRunUpdateManyMutationInput) =>
  writeRuns(caller, (tx) =>
    tx.feedRun.updateMany({ where: { ...which, tenantId: caller.tenant.id, status: 'RUNNING' }, data }),
  );

export async function failRuns(caller: Caller, which: Which, error: string): Promise<void> {
  await update(caller, which, { status: 'FAILED', error, endedAt: new Date(caller.platform.clock()) });
}

/** Imports a file on disk, and keeps the run's progress and result. A failure is left to the caller. */
export async function importInRun(caller: Caller, id: string, path: string, options: StoreOptions & ReadingOptions) {
  const progress = { readCount: 0, storedCount: 0 };
  let notedAt = performance.now();
  const noting = (count: keyof typeof progress) => async (value: number) => {
    progress[count] = value;
    // A run that fails must show whether it has stored anything.
    if (count === 'readCount' && performance.now() - notedAt < PROGRESS_EVERY_MS) return;
    notedAt = performance.now();
    await update(caller, { id }, progress);
  };
  const result = await storeFeed(caller, opening(caller, path, options), {
    ...options,
    onRead: noting('readCount'),
    onStored: noting('storedCount'),
  });
  const ending = { endedAt: new Date(caller.platform.clock()), result: result as object };
  await update(caller, { id }, { ...progress, ...ending, status: result.waiting ? 'WAITING' : 'SUCCEEDED' });
  return result;
}
