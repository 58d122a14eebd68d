import type { LimitFunction } from 'p-limit';
import type { Work } from '../../db/pool.js';
import type { ChangeNotice, Platform, Tenant } from '../../tenants/caller.js';
import { follow } from '../market/catch-up.js';
import { readBacklog } from '../market/read-backlog.js';
import type { RecentlyShown } from '../sale/recently-shown.js';
import { openSaleState, type SaleState } from '../sale/sale-state.js';

/** What all the caches of a node share. */
export interface CacheTools {
  platform: Platform;
  shown: RecentlyShown;
  /** Keeps long reads from taking all the connections that auctions have. */
  inTurn: LimitFunction;
  onFault(error: unknown): void;
}

const MOST_NOTICES = 100;

/** Keeps one tenant's state on a node, and does the reading that takes long, which needs no lock. */
export class TenantCache {
  #state: SaleState | undefined;
  #opening: Promise<SaleState> | undefined;
  #readingBacklog: Promise<void> | undefined;
  readonly #notices: ChangeNotice[] = [];

  constructor(
    private readonly tools: CacheTools,
    readonly tenant: Pick<Tenant, 'id' | 'timeZone'>,
  ) {}

  get weight(): number {
    return 1 + (this.#state?.market.weight ?? 0);
  }

  get hasNotices(): boolean {
    return this.#notices.length > 0;
  }

  get idle(): Promise<unknown> {
    return Promise.allSettled([this.#opening, this.#readingBacklog]);
  }

  async open(): Promise<SaleState> {
    if (this.#state) return this.#state;
    this.#opening ??= this.#read(async (tx) => {
      const state = await openSaleState(tx, this.tenant, this.tools.platform.clock(), this.tools.shown);
      await readBacklog(tx, state.market, () => undefined);
      return state;
    }).finally(() => (this.#opening = undefined));
    return (this.#state = await this.#opening);
  }

  drop(): void {
    this.#state = undefined;
  }

  /** Only a hint: a change that is not heard of makes an optimistic commit fail, and is read then. */
  hear(notice: ChangeNotice): void {
    if (this.#notices.length < MOST_NOTICES) this.#notices.push(notice);
  }

  /** Says whether the state now has all the changes that were heard of. */
  followNotices({ market }: SaleState): boolean {
    return this.#notices.splice(0).every((notice) => follow(market, notice));
  }

  /** Starts on the market's backlog, if it has one. `giveWay` lets a commit that is under way go first. */
  readBacklog(giveWay: () => unknown): void {
    const market = this.#state?.market;
    if (!market || market.backlog.isEmpty) return;
    this.#readingBacklog ??= this.#read((tx) => readBacklog(tx, market, giveWay))
      .catch((error: unknown) => this.tools.onFault(error))
      .finally(() => (this.#readingBacklog = undefined));
  }

  #read<Result>(work: Work<Result>): Promise<Result> {
    return this.tools.inTurn(() => this.tools.platform.database.hot.inTenant(this.tenant.id, work, 'read'));
  }
}
