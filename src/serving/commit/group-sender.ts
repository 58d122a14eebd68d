import { hasCode } from '../../core/errors.js';
import type { Pool } from '../../db/pool.js';
import { Prisma, sql } from '../../db/prisma.js';
import { type ColumnOrder, type GroupCall, queryColumnOrder } from './record-group.js';

/**
 * `record_group` enters its tenant itself. On Citus it must be left to: once the coordinator has entered too, a commit
 * that fails on the worker is not reported.
 */
const ISO_DATES = sql`SELECT WHERE set_config('DateStyle', 'ISO', true) IS NULL`;

/** A larger group bears a commit's own cost lightly, and would keep the others waiting. */
const MOST_ROWS_TO_SHARE = 16;
/** Each is a subtransaction, and PostgreSQL slows down past 64 of those. */
const MOST_SHARING = 32;
/** One is written while the next fills. */
const SHARED_AT_ONCE = 2;

interface Waiting {
  call: GroupCall;
  settle: (isRecorded: boolean | Promise<boolean>) => void;
}

/**
 * Sends groups for their optimistic commit. The small groups of many tenants share a round trip and a transaction.
 * That never waits for a lock: a tenant whose head is locked is skipped, and then waits on a connection of its own.
 */
export class GroupSender {
  readonly #waiting: Waiting[] = [];
  #sharedCount = 0;
  #columnOrder: ColumnOrder | undefined;

  constructor(private readonly pool: Pool) {}

  async columnOrder(): Promise<ColumnOrder> {
    return (this.#columnOrder ??= await queryColumnOrder(this.pool));
  }

  /** Says whether the group was recorded. */
  send(call: GroupCall, rowCount: number): Promise<boolean> {
    if (this.pool.isDistributed) return this.#sendToWorker(call);
    if (rowCount > MOST_ROWS_TO_SHARE) return this.#sendAlone(call);
    return new Promise((settle) => {
      this.#waiting.push({ call, settle });
      if (this.#sharedCount < SHARED_AT_ONCE) void this.#drain();
    });
  }

  async #drain(): Promise<void> {
    this.#sharedCount++;
    while (this.#waiting.length > 0) await this.#sendTogether(this.#waiting.splice(0, MOST_SHARING));
    this.#sharedCount--;
  }

  async #sendTogether(groups: readonly Waiting[]): Promise<void> {
    try {
      const outcomes = await this.#run(groups.map(({ call }) => call(false)));
      groups.forEach(({ call, settle }, place) => settle(outcomes[place] ?? this.#sendAlone(call)));
    } catch (error) {
      // After any failure but an outage nothing was stored, and one tenant's fault must not be another's.
      if (!hasCode(error, 'UNAVAILABLE')) return groups.forEach(({ call, settle }) => settle(this.#sendAlone(call)));
      // Those still waiting would only meet the same outage, later.
      for (const { settle } of [...groups, ...this.#waiting.splice(0)]) settle(Promise.reject(error as Error));
    }
  }

  async #sendAlone(call: GroupCall): Promise<boolean> {
    const [isRecorded] = await this.#run([call(true)]);
    return isRecorded === true;
  }

  /**
   * Citus hands a call to the tenant's worker only if it is all of its statement. Sharing would take a two-phase commit,
   * and make one worker's outage that of the others' tenants.
   */
  async #sendToWorker(call: GroupCall): Promise<boolean> {
    const record = sql`SELECT ${call(true)} AS recorded`;
    const [row] = await this.pool.inOneTripTo<{ recorded: boolean | null }>('serve', ISO_DATES, record);
    return row!.recorded === true;
  }

  async #run(calls: Prisma.Sql[]): Promise<(boolean | null)[]> {
    const [row] = await this.pool.inOneTrip<{ outcomes: (boolean | null)[] }>(
      sql`SELECT ARRAY[${Prisma.join(calls)}] AS outcomes`,
    );
    return row!.outcomes;
  }
}
