import pLimit from 'p-limit';
import type { ChangeNotice, Platform, Tenant } from '../tenants/caller.js';
import { type Commit, Committer } from './commit/committer.js';
import { GroupSender } from './commit/group-sender.js';
import { Queue } from './commit/queue.js';
import type { Result, Submission } from './commit/submissions.js';
import { type CacheTools, TenantCache } from './commit/tenant-cache.js';
import { RecentlyShown } from './sale/recently-shown.js';

export interface AuctioneerSettings {
  /** The most auctions and events that one tenant may have waiting on this node. */
  queueCapacity: number;
  /** About how many bids all tenants' caches may hold together. */
  cacheCapacity: number;
  poolSize: number;
  onCommit(tenantId: string, commit: Commit): void;
  /** Hears of a failure that no request does. */
  onFault(error: unknown): void;
}

type ServedTenant = Pick<Tenant, 'id' | 'timeZone'>;

/** A node's queues and caches, one of each for every tenant that has had auctions lately. */
export class Auctioneer {
  /** In order of last commit. */
  readonly #tenants = new Map<string, { queue: Queue; weight: number }>();
  readonly #sender: GroupSender;
  readonly #tools: CacheTools;
  #weight = 0;

  constructor(
    private readonly platform: Platform,
    private readonly settings: AuctioneerSettings,
  ) {
    this.#sender = new GroupSender(platform.database.hot);
    const inTurn = pLimit(Math.floor(settings.poolSize / 2));
    this.#tools = { platform, shown: new RecentlyShown(), inTurn, onFault: (error) => settings.onFault(error) };
  }

  get waitingCount(): number {
    return [...this.#tenants.values()].reduce((count, { queue }) => count + queue.size, 0);
  }

  /** Settles once the submission is committed. */
  submit<Given extends Submission>(tenant: Tenant, submission: Given): Promise<Result<Given>> {
    return this.#queueOf(tenant).submit(submission) as Promise<Result<Given>>;
  }

  /** Reads a tenant's market ahead of its first auction. Says whether there is room for more. */
  async warmUp(tenant: ServedTenant): Promise<boolean> {
    const { cache } = this.#queueOf(tenant).committer;
    await Promise.all([cache.open(), this.#sender.columnOrder()]);
    const hasRoom = this.#weight + cache.weight <= this.settings.cacheCapacity;
    if (hasRoom || this.#weight === 0) this.#reweigh(tenant.id);
    else cache.drop();
    return hasRoom;
  }

  hear(notice: ChangeNotice): void {
    this.#tenants.get(notice.tenantId)?.queue.committer.cache.hear(notice);
  }

  expectEdit(tenantId: string, ended: Promise<unknown>): void {
    this.#tenants.get(tenantId)?.queue.committer.expectEdit(ended);
  }

  async drain(): Promise<void> {
    await Promise.all(
      [...this.#tenants.values()].map(({ queue }) => queue.idle.then(() => queue.committer.cache.idle)),
    );
  }

  #queueOf({ id, timeZone }: ServedTenant): Queue {
    const known = this.#tenants.get(id);
    if (known) return known.queue;
    const committer = new Committer(this.platform, this.#sender, new TenantCache(this.#tools, { id, timeZone }));
    const queue = new Queue(committer, this.settings.queueCapacity, (commit) => {
      this.#reweigh(id);
      this.settings.onCommit(id, commit);
    });
    this.#tenants.set(id, { queue, weight: 0 });
    return queue;
  }

  /** Keeps the caches within their bound, by dropping those that have gone unused the longest. The last in use stays. */
  #reweigh(tenantId: string): void {
    const used = this.#tenants.get(tenantId);
    if (!used) return;
    const { weight } = used.queue.committer.cache;
    this.#tenants.delete(tenantId);
    this.#tenants.set(tenantId, { queue: used.queue, weight });
    this.#weight += weight - used.weight;

    for (const [id, tenant] of this.#tenants) {
      if (this.#weight <= this.settings.cacheCapacity || id === tenantId) return;
      this.#weight -= tenant.weight;
      tenant.weight = 0;
      tenant.queue.committer.cache.drop();
      if (tenant.queue.size === 0) this.#tenants.delete(id);
    }
  }
}
