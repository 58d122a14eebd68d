import { NIL } from 'uuid';
import { hasCode, unavailable } from '../core/errors.js';
import { Lanes } from '../core/lanes.js';
import { entering, Pool, type Work } from './pool.js';
import { sql } from './prisma.js';

export interface DatabaseSettings {
  url: string;
  replicaUrl?: string;
  /** The connections of each pool. */
  poolSize: number;
  /** Whether Citus shards it. A node that does not know is slower, but as exact. */
  isDistributed?: boolean;
}

const LANE_CAPACITY = 2000;

/** Shares the connections out, so that no tenant's reports or edits can hold up anyone's auctions. */
export class Database {
  /** Kept for auctions and for checking keys. */
  readonly hot: Pool;
  readonly general: Pool;
  readonly #replica: Pool | undefined;
  readonly #reads: Lanes;
  // A tenant's changes take turns in the database anyway. Waiting here holds no connection.
  readonly #changes = new Lanes('changes', 1, LANE_CAPACITY);

  constructor({ url, replicaUrl, poolSize, isDistributed }: DatabaseSettings) {
    this.hot = new Pool(url, poolSize, isDistributed);
    this.general = new Pool(url, poolSize, isDistributed);
    this.#replica = replicaUrl ? new Pool(replicaUrl, poolSize, isDistributed) : undefined;
    this.#reads = new Lanes('reads', Math.ceil(poolSize / 3), LANE_CAPACITY);
  }

  read<Result>(tenantId: string, work: Work<Result>, party?: string): Promise<Result> {
    return this.#reads.run(tenantId, () => this.general.inTenant(tenantId, work, 'read'), party);
  }

  /** For history and reports, which may lag a little: reads from the replica while there is one that answers. */
  async readHistory<Result>(tenantId: string, work: Work<Result>, party?: string): Promise<Result> {
    const replica = this.#replica;
    try {
      if (replica) return await this.#reads.run(tenantId, () => replica.inTenant(tenantId, work, 'read'), party);
    } catch (error) {
      // What the replica has not heard of yet may still be on the primary.
      if (!hasCode(error, 'UNAVAILABLE') && !hasCode(error, 'NOT_FOUND')) throw error;
    }
    return this.read(tenantId, work, party);
  }

  write<Result>(tenantId: string, work: Work<Result>, party?: string): Promise<Result> {
    return this.inTurnToWrite(tenantId, () => this.general.inTenant(tenantId, work), party);
  }

  inTurnToWrite<Result>(tenantId: string, work: () => Promise<Result>, party?: string): Promise<Result> {
    return this.#changes.run(tenantId, work, party);
  }

  asOperator<Result>(work: Work<Result>): Promise<Result> {
    return this.general.inTenant(null, work);
  }

  /** Enters a tenant and reads, as every request does. That the database answers would not prove as much. */
  async ping(): Promise<void> {
    try {
      // One worker's outage is no reason to take every node away from the other workers' tenants.
      const probe = this.hot.isDistributed ? entering(NIL) : sql`SELECT market_state_of(${NIL}::uuid)`;
      await this.hot.inOneTripTo('read', probe);
    } catch (cause) {
      if (hasCode(cause, 'UNAVAILABLE')) throw cause;
      throw Object.assign(unavailable('The database lets no tenant in. The log has the cause.'), { cause });
    }
  }

  async isDurable(): Promise<boolean> {
    const [row] = await this.general.inOneTrip<{ fsync: string }>(sql`SELECT current_setting('fsync') AS fsync`);
    return row!.fsync === 'on';
  }

  async close(): Promise<void> {
    await Promise.all([this.hot.close(), this.general.close(), this.#replica?.close()]);
  }
}
