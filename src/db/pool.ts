import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { CandorError, unavailable } from '../core/errors.js';
import { isOutage, isWriteConflict } from './failures.js';
import { PrismaClient, raw, type Sql, type Tx } from './prisma.js';
import { Watchdog } from './watchdog.js';

const CONNECT_TIMEOUT_MS = 5000;
const TRANSACTION_TIMEOUT_MS = 60 * 60_000;
const ATTEMPTS = 5;

const TRANSACTION_SETTINGS = raw(
  Object.entries({
    // The adapter reads times as UTC and ISO, whatever the server's defaults.
    TimeZone: 'UTC',
    DateStyle: 'ISO',
    jit: 'off',
    // A node that vanishes must not keep its tenant's head locked.
    idle_in_transaction_session_timeout: '60s',
  })
    .map(([name, value]) => `set_config('${name}', '${value}', true)`)
    .join(', '),
);

export type Work<Result> = (tx: Tx) => Promise<Result>;

/** Connections to one PostgreSQL. Whatever runs on them enters a tenant first, or row-level security hides all. */
export class Pool {
  readonly #watchdog: Watchdog;
  readonly #connections: pg.Pool;
  readonly #prisma: PrismaClient;

  constructor(url: string, size: number) {
    this.#watchdog = new Watchdog(url);
    this.#connections = new pg.Pool({
      connectionString: url,
      application_name: 'candor',
      max: size,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      idleTimeoutMillis: 60_000,
      stream: this.#watchdog.newSocket,
    });
    // An idle connection that breaks is dropped from the pool, and that is all there is to do.
    this.#connections.on('error', () => undefined);
    this.#prisma = new PrismaClient({
      adapter: new PrismaPg(this.#connections),
      errorFormat: 'minimal',
      transactionOptions: { maxWait: 2 * CONNECT_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_MS },
    });
  }

  /** One transaction in a tenant, or for null as the operator. The work may run again, so it must only touch `tx`. */
  inTenant<Result>(tenantId: string | null, work: Work<Result>): Promise<Result> {
    let isCommitting = false;
    const entered: Work<Result> = async (tx) => {
      isCommitting = false;
      await tx.$queryRaw`SELECT enter_tenant(${tenantId}::uuid), ${TRANSACTION_SETTINGS}`;
      const result = await work(tx);
      isCommitting = true;
      return result;
    };
    return this.#attempt(
      () => this.#prisma.$transaction(entered),
      (error) => isCommitting || isOutage(error),
    );
  }

  /**
   * One statement as its own transaction, in one round trip: for a database function that enters a tenant itself.
   * It goes straight to the driver, since Prisma would copy and scan a group's megabyte of parameters on the way.
   */
  async statement<Row extends object>({ text, values }: Sql): Promise<Row[]> {
    const { rows } = await this.#attempt(
      () => this.#connections.query<Row>(text, values),
      (error) => !(error instanceof pg.DatabaseError) || isOutage(error),
    );
    return rows;
  }

  async close(): Promise<void> {
    await this.#prisma.$disconnect();
    await this.#connections.end();
    this.#watchdog.stop();
  }

  /** Wherever the work may have been committed, the error is UNAVAILABLE. After any other, it surely was not. */
  async #attempt<Result>(run: () => Promise<Result>, isInDoubt: (error: unknown) => boolean): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.#watchdog.watch(run);
      } catch (error) {
        if (error instanceof CandorError) throw error;
        if (isWriteConflict(error) && attempt < ATTEMPTS) continue;
        if (!isWriteConflict(error) && !isInDoubt(error)) throw error;
        throw Object.assign(unavailable('The database cannot be reached. Try again shortly.'), { cause: error });
      }
    }
  }
}
