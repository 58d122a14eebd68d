import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { CandorError, unavailable } from '../core/errors.js';
import { connectionOf } from './connection.js';
import { isOutage, isWriteConflict } from './failures.js';
import { PipelinedQuery } from './pipelined-query.js';
import { PrismaClient, sql, type Sql, type Tx } from './prisma.js';
import { schemaNamedIn, schemaOf, searchOnly } from './schema.js';
import { Watchdog } from './watchdog.js';

const CONNECT_TIMEOUT_MS = 5000;
const TRANSACTION_TIMEOUT_MS = 60 * 60_000;
const ATTEMPTS = 5;

/**
 * Whoever has waited for a lock must see what was committed meanwhile, whatever the database's default. This is
 * SET TRANSACTION, in the form that needs no BEGIN.
 */
const READ_COMMITTED = `SET transaction_isolation = 'read committed'`;

const TRANSACTION_SETTINGS = Object.entries({
  // The adapter reads times as UTC and ISO, whatever the server's defaults.
  TimeZone: 'UTC',
  DateStyle: 'ISO',
  jit: 'off',
  // A node that vanishes must not keep its tenant's head locked.
  idle_in_transaction_session_timeout: '60s',
})
  .map(([name, value]) => `set_config('${name}', '${value}', true)`)
  .join(', ');

/** For `inOneTrip`. It returns no row. With AND in place of =, PostgreSQL would skip `enter_tenant` as the dearer half. */
export const entering = (tenantId: string) =>
  sql`SELECT WHERE enter_tenant(${tenantId}::uuid) = (set_config('DateStyle', 'ISO', true) IS NULL)`;

/**
 * What a transaction is for, which on Citus decides whether it and the move of a shard wait for each other: see
 * prisma/citus/enter_tenant.sql. `edit` suits any work, `serve` writes only through record_group,
 * and `read` neither locks nor writes.
 */
export type Purpose = 'read' | 'serve' | 'edit';

export type Work<Result> = (tx: Tx) => Promise<Result>;

/** Connections to one PostgreSQL. Whatever runs on them enters a tenant first, or row-level security hides all. */
export class Pool {
  readonly #watchdog: Watchdog;
  readonly #connections: pg.Pool;
  readonly #prisma: PrismaClient;
  /** What each transaction starts with. It ends with the transaction too, since a pooler keeps no session. */
  readonly #opening: string[];

  constructor(
    url: string,
    size: number,
    readonly isDistributed = false,
  ) {
    const schema = schemaOf(url);
    const enterSchema = `SELECT WHERE ${searchOnly(schema)} IS NULL`;
    this.#opening = schemaNamedIn(url) ? [READ_COMMITTED, enterSchema] : [READ_COMMITTED];
    this.#watchdog = new Watchdog(url);
    this.#connections = new pg.Pool({
      ...connectionOf(url),
      application_name: 'candor',
      max: size,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      idleTimeoutMillis: 60_000,
      stream: this.#watchdog.newSocket,
    });
    // An idle connection that breaks is dropped from the pool, and that is all there is to do.
    this.#connections.on('error', () => undefined);
    this.#prisma = new PrismaClient({
      adapter: new PrismaPg(this.#connections, { schema }),
      errorFormat: 'minimal',
      transactionOptions: { maxWait: 2 * CONNECT_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_MS },
    });
  }

  /** One transaction in a tenant, or for null as the operator. The work may run again, so it must only touch `tx`. */
  inTenant<Result>(tenantId: string | null, work: Work<Result>, purpose: Purpose = 'edit'): Promise<Result> {
    const tenant = tenantId === null ? 'NULL' : pg.escapeLiteral(tenantId);
    // Without parameters, several statements go in one round trip.
    const enter = [...this.#openingFor(purpose), `SELECT enter_tenant(${tenant}), ${TRANSACTION_SETTINGS}`].join('; ');
    let stage: 'connecting' | 'working' | 'committing';
    const entered: Work<Result> = async (tx) => {
      stage = 'working';
      await tx.$executeRawUnsafe(enter);
      const result = await work(tx);
      stage = 'committing';
      return result;
    };
    return this.#attempt(
      () => {
        stage = 'connecting';
        return this.#prisma.$transaction(entered);
      },
      (error) => stage !== 'working' || isOutage(error),
    );
  }

  /**
   * Statements as one transaction, in one round trip. The first must enter a tenant. They go straight to the driver,
   * since Prisma would copy and scan a group's megabyte of parameters on the way. Returns the rows of the last.
   */
  inOneTrip<Row extends object>(...statements: Sql[]): Promise<Row[]> {
    return this.inOneTripTo('edit', ...statements);
  }

  inOneTripTo<Row extends object>(purpose: Purpose, ...statements: Sql[]): Promise<Row[]> {
    const all = [...this.#openingFor(purpose).map((text) => ({ text, values: [] })), ...statements];
    let query: PipelinedQuery<Row>;
    return this.#attempt(
      () => {
        query = new PipelinedQuery(all);
        return query.runOn(this.#connections);
      },
      (error) => !query.wasSent || !(error instanceof pg.DatabaseError) || isOutage(error),
    );
  }

  async close(): Promise<void> {
    await this.#prisma.$disconnect();
    await this.#connections.end();
    this.#watchdog.stop();
  }

  #openingFor(purpose: Purpose): string[] {
    if (!this.isDistributed) return this.#opening;
    return [...this.#opening, `SELECT WHERE set_config('candor.purpose', '${purpose}', true) IS NULL`];
  }

  /**
   * Without a connection, for whatever reason, and wherever the work may have been committed, the error is UNAVAILABLE.
   * After any other, the work surely was not committed.
   */
  async #attempt<Result>(run: () => Promise<Result>, isUnavailable: (error: unknown) => boolean): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#watchdog.watch(run);
      } catch (error) {
        if (error instanceof CandorError) throw error;
        if (isWriteConflict(error) && attempt < ATTEMPTS) continue;
        if (!isWriteConflict(error) && !isUnavailable(error)) throw error;
        throw Object.assign(unavailable('The database cannot be reached. Try again shortly.'), { cause: error });
      }
    }
  }
}
