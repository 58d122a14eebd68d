import { setTimeout } from 'node:timers/promises';
import { nextEntryTime } from '../../billing/head.js';
import { CandorError } from '../../core/errors.js';
import { entering } from '../../db/pool.js';
import { changesSales } from '../../events/events.js';
import type { Platform } from '../../tenants/caller.js';
import { claimsOf, type EventFact, eventFacts, EventHistory, probesFor } from '../events/history.js';
import { impressionsFromTokens } from '../events/impressions.js';
import { covers } from '../market/read-backlog.js';
import { Journal } from '../sale/journal.js';
import type { SaleState } from '../sale/sale-state.js';
import { type Results, workOut } from './group.js';
import type { GroupSender } from './group-sender.js';
import { lockAndCatchUp, recordUnderLock } from './locked-commit.js';
import { recordGroup } from './record-group.js';
import { batchesOf, searchesOf, type Submission } from './submissions.js';
import type { TenantCache } from './tenant-cache.js';

export interface Commit {
  journal: Journal;
  results: Results;
  /** Whether it had to lock the head and read first. */
  locked: boolean;
}

/** One that takes longer is waiting for its turn, perhaps behind an import. */
const LONGEST_WAIT_FOR_AN_EDIT_MS = 100;

/**
 * A refusal may rest on something that has changed, or on a request id that only the database knows. What is written off
 * of a view or click might fit into a budget that she had when she won. And only the lock lets a click take a sale over.
 */
const needsTheLock = ({ entries, sales }: Journal, results: Results) =>
  results.some((result) => result instanceof CandorError) ||
  entries.some(({ kind, writtenOffMicros }) => kind !== 'IMPRESSION' && writtenOffMicros > 0n) ||
  sales.lateClicks.length > 0;

/**
 * Commits one tenant's groups, one at a time. It first tries an optimistic commit, which the database accepts only if the
 * head has not moved. Otherwise it locks the head, reads what it has missed, and works the group out again. Either way,
 * every charge comes from the true balances.
 */
export class Committer {
  #underWay: Promise<unknown> | undefined;
  #editEnded: Promise<unknown> | undefined;
  /** Whether another node ran auctions between this one's last two groups. */
  #expectsOthers = false;
  /** Whether the database had anything to say of the last events. If not, the next are taken to be new too. */
  #expectsEventFacts = false;

  constructor(
    private readonly platform: Platform,
    private readonly sender: GroupSender,
    readonly cache: TenantCache,
  ) {}

  /** A group that was worked out meanwhile would wait for the edit too, and then be refused. */
  expectEdit(ended: Promise<unknown>): void {
    this.#editEnded = Promise.race([ended, setTimeout(LONGEST_WAIT_FOR_AN_EDIT_MS, undefined, { ref: false })]);
  }

  async commit(submissions: readonly Submission[]): Promise<Commit> {
    const committing = this.#commit(submissions);
    this.#underWay = committing;
    const commit = await committing;
    this.cache.readBacklog(() => Promise.allSettled([this.#underWay]));
    return commit;
  }

  async #commit(submissions: readonly Submission[]): Promise<Commit> {
    const state = await this.cache.open();
    const optimistic = this.#expectsOthers ? undefined : await this.#commitOptimistically(state, submissions);
    const commit = optimistic ?? (await this.#commitUnderLock(state, submissions));
    if (commit) return commit;
    this.cache.drop();
    return this.#commit(submissions);
  }

  /** It tries again for as long as the refusal is explained by an edit on this node, or by a guess at the events. */
  async #commitOptimistically(state: SaleState, submissions: readonly Submission[]): Promise<Commit | undefined> {
    const { market } = state;
    const batches = batchesOf(submissions);
    if (batches.some(changesSales)) return undefined;

    for (const isRetry of [false, true]) {
      await this.#editEnded;
      const hadNotices = this.cache.hasNotices;
      if (!this.cache.followNotices(state) || !covers(market, searchesOf(submissions))) return undefined;
      const impressions = impressionsFromTokens(market.bids, claimsOf(batches));
      if (!impressions) return undefined;
      const probes = probesFor(batches, impressions);
      const facts = probes && (isRetry || this.#expectsEventFacts) ? await this.#readEventFacts(probes) : [];
      if (isRetry && !hadNotices && facts.length === 0) return undefined;

      const time = nextEntryTime(market.head, market.tenant.timeZone, this.platform.clock());
      if (time.day !== market.day) return undefined;
      const journal = new Journal(state, time);
      let isRecorded = false;
      try {
        const results = await workOut(journal, submissions, new EventHistory(impressions, facts));
        if (needsTheLock(journal, results)) return undefined;
        const call = recordGroup(journal, await this.sender.columnOrder(), { probes, factCount: facts.length });
        isRecorded = await this.sender.send(call, journal.auctions.length + journal.entries.length);
        if (isRecorded) return { journal, results, locked: false };
      } finally {
        // If it was stored after all, the head has moved, and the next group reads it like another node's.
        if (!isRecorded) journal.undo();
      }
    }
    return undefined;
  }

  async #readEventFacts(probes: string): Promise<EventFact[]> {
    const { id } = this.cache.tenant;
    const facts = await this.platform.database.hot.inOneTripTo<EventFact>('read', entering(id), eventFacts(id, probes));
    this.#expectsEventFacts = facts.length > 0;
    return facts;
  }

  /** Undefined if the state cannot be brought up to date. */
  async #commitUnderLock(state: SaleState, submissions: readonly Submission[]): Promise<Commit | undefined> {
    const { database, clock } = this.platform;
    const columns = await this.sender.columnOrder();
    const knownAuctionCount = state.market.head.auctionCount;
    // Events may be attributed, which writes as an edit does.
    const purpose = batchesOf(submissions).length > 0 ? 'edit' : 'serve';
    let journal: Journal | undefined;
    try {
      return await database.hot.inTenant(
        this.cache.tenant.id,
        async (tx) => {
          // A transaction that fails may run again.
          journal?.undo();
          journal = await lockAndCatchUp(tx, state, clock);
          if (!journal) return undefined;
          this.#expectsOthers = journal.head.auctionCount !== knownAuctionCount;
          return { journal, results: await recordUnderLock(tx, journal, submissions, columns), locked: true };
        },
        purpose,
      );
    } catch (error) {
      journal?.undo();
      throw error;
    }
  }
}
