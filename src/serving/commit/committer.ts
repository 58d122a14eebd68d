import assert from 'node:assert';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { lockHead, nextEntryTime } from '../../billing/head.js';
import { CandorError } from '../../core/errors.js';
import type { Tx } from '../../db/prisma.js';
import { storePurchases } from '../../events/store-purchases.js';
import type { ChangeNotice, Platform, Tenant } from '../../tenants/caller.js';
import { workOut } from './group.js';
import type { GroupSender } from './group-sender.js';
import { guessPast } from '../events/guess-past.js';
import { Journal } from '../sale/journal.js';
import type { Market } from '../market/market.js';
import { covers, follow, MarketReader, readMarket } from '../market/market-reader.js';
import { batchesOf, type Submission, type Result } from './submissions.js';
import { queryPast } from '../events/past.js';
import { type GroupCall, recordGroup } from './record-group.js';

export interface Commit {
  journal: Journal;
  results: (Result | CandorError)[];
  /** Whether it had to lock the head and read first. */
  locked: boolean;
}

/** A group worked out from the cached market alone, which holds if that turns out to be current. */
interface Draft extends Omit<Commit, 'locked'> {
  submissions: readonly Submission[];
  call: GroupCall;
}

const MOST_NOTICES = 100;
/** One that takes longer is waiting for its turn, perhaps behind an import. */
const LONGEST_WAIT_FOR_AN_EDIT_MS = 100;

/**
 * A refusal may rest on something that has changed, or on a request id that only the database knows. And what is written
 * off of a view or click might fit into a budget that she had when she won.
 */
const isInDoubt = ({ entries }: Journal, results: Commit['results']) =>
  results.some((result) => result instanceof CandorError) ||
  entries.some(({ kind, writtenOffMicros }) => kind !== 'IMPRESSION' && writtenOffMicros > 0n);

/**
 * Commits one tenant's groups, one at a time. It first tries an optimistic commit, which takes one round trip: the
 * database accepts the group only if the head has not moved. Otherwise it locks the head, reads what it has missed,
 * and works the group out again. Either way, every charge comes from the true balances.
 */
export class Committer {
  #market: Market | undefined;
  #nextDraft: Draft | undefined;
  readonly #notices: ChangeNotice[] = [];
  #editEnded: Promise<unknown> | undefined;
  #expectsOthers = false;

  constructor(
    private readonly platform: Platform,
    private readonly sender: GroupSender,
    private readonly tenant: Pick<Tenant, 'id' | 'timeZone'>,
  ) {}

  get weight(): number {
    return 1 + (this.#market?.weight ?? 0);
  }

  /** Only a hint: a change that is not heard of makes an optimistic commit fail, and is read then. */
  hear(notice: ChangeNotice): void {
    if (this.#notices.length < MOST_NOTICES) this.#notices.push(notice);
  }

  /** A group that was worked out meanwhile would wait for the edit too, and then be refused. */
  expectEdit(ended: Promise<unknown>): void {
    this.#editEnded = Promise.race([ended, setTimeout(LONGEST_WAIT_FOR_AN_EDIT_MS, undefined, { ref: false })]);
  }

  dropCache(): void {
    this.#market = undefined;
    this.#nextDraft = undefined;
  }

  /** `following` are the submissions of the next call, if they are known already. */
  async commit(submissions: readonly Submission[], following?: readonly Submission[]): Promise<Commit> {
    try {
      let commit = await this.#commitOptimistically(submissions, following);
      // If it lost to a change that this node has heard of since, a second try is likely to hold.
      if (!commit && this.#notices.length > 0) commit = await this.#commitOptimistically(submissions);
      return commit ?? (await this.#commitUnderLock(submissions));
    } catch (error) {
      // Nobody knows whether it was stored, so nothing cached can be relied on.
      this.dropCache();
      throw error;
    }
  }

  async #commitOptimistically(
    submissions: readonly Submission[],
    following?: readonly Submission[],
  ): Promise<Commit | undefined> {
    await this.#editEnded;
    if (this.#notices.length > 0) this.#dropNextDraft();
    const isCurrent = () => this.#notices.splice(0).every((notice) => this.#market && follow(this.#market, notice));
    const draft = this.#nextDraft ?? (isCurrent() ? await this.#draft(submissions) : undefined);
    this.#nextDraft = undefined;
    if (!draft) return undefined;
    const { journal, results, call } = draft;
    assert(
      draft.submissions[0] === submissions[0] && draft.submissions.length === submissions.length,
      'Other submissions followed than were announced.',
    );

    // While PostgreSQL writes this group, the node works out the next, on top of it.
    const [isRecorded, nextDraft] = await Promise.all([
      this.sender.send(this.tenant.id, call, journal.auctions.length + journal.entries.length),
      following && setImmediate().then(() => this.#draft(following)),
    ]);
    if (isRecorded) {
      if (this.#market === journal.market) this.#nextDraft = nextDraft;
      return { journal, results, locked: false };
    }
    nextDraft?.journal.undo();
    journal.undo();
    return undefined;
  }

  #dropNextDraft(): void {
    this.#nextDraft?.journal.undo();
    this.#nextDraft = undefined;
  }

  async #draft(submissions: readonly Submission[]): Promise<Draft | undefined> {
    const market = this.#market;
    if (!market || this.#expectsOthers) return undefined;
    const time = nextEntryTime(market.head, this.tenant.timeZone, this.platform.clock());
    const past = time.day === market.day && covers(market, submissions) && guessPast(market.bids, submissions);
    if (!past) return undefined;

    const journal = new Journal(market, time);
    const results = await workOut(journal, past, submissions);
    if (!isInDoubt(journal, results))
      return { submissions, journal, results, call: recordGroup(journal, past.guesses) };
    journal.undo();
    return undefined;
  }

  async #commitUnderLock(submissions: readonly Submission[]): Promise<Commit> {
    const { hot } = this.platform.database;
    // Events may be attributed, which writes as an edit does.
    const purpose = batchesOf(submissions).length > 0 ? 'edit' : 'serve';
    const commit = await hot.inTenant(this.tenant.id, (tx) => this.#lockAndRecord(tx, submissions), purpose);
    this.#market = commit.journal.market;
    return commit;
  }

  async #lockAndRecord(tx: Tx, submissions: readonly Submission[]): Promise<Commit> {
    const { id: tenantId, timeZone } = this.tenant;
    // Should the transaction fail and run again, it starts without a cache.
    const known = this.#market;
    this.dropCache();

    const head = await lockHead(tx, tenantId);
    const time = nextEntryTime(head, timeZone, this.platform.clock());
    this.#expectsOthers = known !== undefined && known.head.auctionCount !== head.auctionCount;
    const market = await readMarket(tx, tenantId, head, time, known);
    const past = await queryPast(tx, tenantId, submissions);
    const reader = new MarketReader(tx, market);
    const lackedTerms = market === known && !covers(market, submissions);
    await reader.fill(submissions, past);
    if (lackedTerms) await reader.readAhead();

    const journal = new Journal(market, time);
    const results = await workOut(journal, past, submissions);
    const call = recordGroup(journal, past.guesses);
    const [{ recorded }] = await tx.$queryRaw<[{ recorded: boolean }]>`SELECT ${call(true)} AS recorded`;
    assert(recorded, 'The database refused a group although its head was locked.');
    await storePurchases(tx, this.tenant, journal.purchases, journal.clicks);
    return { journal, results, locked: true };
  }
}
