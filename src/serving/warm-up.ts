import { setTimeout } from 'node:timers/promises';
import { queryHead } from '../billing/head.js';
import { DAY_MS } from '../core/calendar.js';
import type { Platform } from '../tenants/caller.js';
import type { Auctioneer } from './auctioneer.js';

const RECENT_MS = DAY_MS;

/** Those that had an auction or an event lately, the latest first. Each head can only be read inside its tenant. */
async function findBusyTenants({ database, clock }: Platform, signal: AbortSignal) {
  const tenants = await database.asOperator((tx) =>
    tx.tenant.findMany({ where: { suspended: false }, select: { id: true, timeZone: true } }),
  );
  const busy = [];
  for (const tenant of tenants) {
    if (signal.aborted) break;
    const { auctionCount, writtenAt } = await database.read(tenant.id, (tx) => queryHead(tx, tenant.id));
    const idleMs = clock() - writtenAt.getTime();
    if (auctionCount > 0 && idleMs < RECENT_MS) busy.push({ ...tenant, idleMs });
  }
  return busy.sort((a, b) => a.idleMs - b.idleMs);
}

async function warmUp(platform: Platform, auctioneer: Auctioneer, signal: AbortSignal): Promise<void> {
  for (const tenant of await findBusyTenants(platform, signal)) {
    if (signal.aborted || !(await auctioneer.warmUp(tenant))) return;
  }
}

/** Caches the markets of the tenants that were recently busy, until the cache is full or the time is up. */
export function startWarmUp(
  platform: Platform,
  auctioneer: Auctioneer,
  mostMs: number,
  onFault: (error: unknown) => void,
) {
  const stopping = new AbortController();
  const { signal } = stopping;
  const working = mostMs > 0 ? warmUp(platform, auctioneer, signal).catch(onFault) : Promise.resolve();
  const timeIsUp = setTimeout(mostMs, undefined, { signal }).catch(() => undefined);
  return {
    ended: Promise.race([working, timeIsUp]).finally(() => stopping.abort()),
    /** It still finishes the tenant that it is reading. */
    stop: () => (stopping.abort(), working),
  };
}
