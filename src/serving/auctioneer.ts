import type { ChangeNotice, Platform, Tenant } from '../tenants/caller.js';
import { type Commit, Committer } from './commit/committer.js';
import { GroupSender } from './commit/group-sender.js';
import type { Submission, Result } from './commit/submissions.js';
import { Queue } from './commit/queue.js';

export interface AuctioneerSettings {
  /** The most auctions and events that one tenant may have waiting on this node. */
  queueCapacity: number;
  /** About how many bids all tenants' caches may hold together. */
  cacheCapacity: number;
  onCommit(tenantId: string, commit: Commit): void;
}

/** A node's queues and caches, one of each for every tenant that has had auctions lately. */
export class Auctioneer {
  /** In order of last commit. */
  readonly #tenants = new Map<string, { queue: Queue; weight: number }>();
  readonly #sender: GroupSender;
  #weight = 0;

  constructor(
    private readonly platform: Platform,
    private readonly settings: AuctioneerSettings,
  ) {
    this.#sender = new GroupSender(platform.database.hot);
  }

  get waitingCount(): number {
    return [...this.#tenants.values()].reduce((count, { queue }) => count + queue.size, 0);
  }

  /** Settles once the submission is committed. */
  submit<Given extends Submission>(tenant: Tenant, submission: Given): Promise<Result<Given>> {
    const queue = this.#tenants.get(tenant.id)?.queue ?? this.#open(tenant);
    return queue.submit(submission) as Promise<Result<Given>>;
  }

  hear(notice: ChangeNotice): void {
    this.#tenants.get(notice.tenantId)?.queue.committer.hear(notice);
  }

  expectEdit(tenantId: string, ended: Promise<unknown>): void {
    this.#tenants.get(tenantId)?.queue.committer.expectEdit(ended);
  }

  async drain(): Promise<void> {
    await Promise.all([...this.#tenants.values()].map(({ queue }) => queue.idle));
  }

  #open({ id, timeZone }: Tenant): Queue {
    const queue = new Queue(
      new Committer(this.platform, this.#sender, { id, timeZone }),
      this.settings.queueCapacity,
      (commit) => {
        this.#reweigh(id);
        this.settings.onCommit(id, commit);
      },
    );
    this.#tenants.set(id, { queue, weight: 0 });
    return queue;
  }

  /** Keeps the caches within their bound, by dropping those that have gone unused the longest. */
  #reweigh(tenantId: string): void {
    const { queue, weight: before } = this.#tenants.get(tenantId)!;
    const { weight } = queue.committer;
    this.#tenants.delete(tenantId);
    this.#tenants.set(tenantId, { queue, weight });
    this.#weight += weight - before;

    for (const [id, tenant] of this.#tenants) {
      if (this.#weight <= this.settings.cacheCapacity) return;
      this.#weight -= tenant.weight;
      tenant.weight = 0;
      tenant.queue.committer.dropCache();
      if (tenant.queue.size === 0) this.#tenants.delete(id);
    }
  }
}
