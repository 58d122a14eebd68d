import type { AddressInfo } from 'node:net';
import { NODE_TASKS, TASKS } from '../background/task-list.js';
import { queueRollUps } from '../background/tasks/roll-up.js';
import type { Clock } from '../core/calendar.js';
import { oncePer } from '../core/collections.js';
import { Endpoint } from '../graphql/endpoint.js';
import { Workers } from '../threads/workers.js';
import { Auctioneer } from '../serving/auctioneer.js';
import { startWarmUp } from '../serving/warm-up.js';
import { Authenticator } from '../tenants/authenticator.js';
import type { Member, Platform } from '../tenants/caller.js';
import { RateLimiter } from '../tenants/rate-limiter.js';
import { Gate } from './gate.js';
import { tuneHeap } from './heap.js';
import { createHttpServer } from './http.js';
import { createLog } from './log.js';
import { createMetrics } from './metrics.js';
import type { Settings } from './settings.js';
import { openStorage } from './storage.js';

const SHORT_KEY_LENGTH = 16;

/** One Candor server. It holds nothing that matters: any number can share a database. */
export interface CandorNode {
  platform: Platform;
  /** Starts serving, and returns the base URL. */
  listen(): Promise<string>;
  /** Answers what is in flight, then lets go of everything. */
  stop(): Promise<void>;
}

export async function openNode(settings: Settings, clock: Clock = Date.now): Promise<CandorNode> {
  tuneHeap();
  const log = createLog(settings.logLevel);
  const storage = await openStorage(settings, 'refuse');
  const { database } = storage;
  if (!(await database.isDurable()))
    log.warn('PostgreSQL runs with fsync off: a power cut can lose answered auctions.');
  if (settings.operatorKey && settings.operatorKey.length < SHORT_KEY_LENGTH)
    log.warn('CANDOR_OPERATOR_KEY is short enough to guess.');

  const authenticator = new Authenticator(database.hot, settings.operatorKey);
  const platform: Platform = {
    database,
    clock,
    onEditing: (tenantId, ended) => auctioneer.expectEdit(tenantId, ended),
    onChange(notice) {
      auctioneer.hear(notice);
      if (notice.affectsAccess) authenticator.forget(notice.tenantId);
    },
  };
  const callerOf = oncePer((member: Member) => ({ ...member, platform }));
  const metrics = createMetrics(() => auctioneer.waitingCount);
  const { archiveFolder, clickTokenLifetimeMs, outside } = settings;
  const workers = new Workers(storage.settings, {
    platform,
    settings: { archiveFolder, clickTokenLifetimeMs, outside },
    tasks: TASKS,
    nodeTasks: NODE_TASKS,
    watcher: metrics.taskWatcher,
    onFault: (err, about) => log.warn({ err, ...about }, 'Background work failed.'),
  });
  await workers.tasks.startNodeTasks();
  const noteWritten = queueRollUps((tenantId, request) => workers.tasks.queue(tenantId, request));
  const auctioneer = new Auctioneer(platform, {
    ...settings,
    onCommit(tenantId, commit) {
      metrics.countCommit(commit);
      const { auctions, entries, sales } = commit.journal;
      noteWritten(tenantId, auctions.length + entries.length + sales.purchases.length + sales.returned.size);
    },
    onFault: (err) => log.warn({ err }, 'Reading a large change failed. It is tried again after the next auction.'),
  });
  const warmUp = startWarmUp(platform, auctioneer, settings.warmUpMs, (err) =>
    log.warn({ err }, 'Filling the cache failed. Each tenant is read at its first auction.'),
  );
  const endpoint = await Endpoint.start(log, metrics.countError);
  const http = await createHttpServer({
    settings,
    log,
    metrics,
    endpoint,
    warmedUp: warmUp.ended,
    gate: new Gate(authenticator, new RateLimiter(clock), clock),
    services: { platform, callerOf, auctioneer, workers, clickTokenLifetimeMs },
  });

  return {
    platform,
    async listen() {
      await http.listen({ port: settings.port, host: settings.host });
      if (settings.runsTasks) workers.tasks.startPolling();
      const { address, family, port } = http.server.address() as AddressInfo;
      const host = ['0.0.0.0', '::'].includes(address) ? '127.0.0.1' : family === 'IPv6' ? `[${address}]` : address;
      return `http://${host}:${port}`;
    },
    async stop() {
      await Promise.all([warmUp.stop(), http.close()]);
      await auctioneer.drain();
      await Promise.all([endpoint.stop(), workers.close()]);
      await storage.close();
      log.flush();
    },
  };
}
