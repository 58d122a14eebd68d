import { v7 as newId } from 'uuid';
import { entering, type Pool } from '../db/pool.js';
import { Prisma, sql, type Sql } from '../db/prisma.js';
import { fromNow, isTask, queueTask, type TaskId, type TaskRequest } from '../tenants/task-queue.js';

/** A running task is due again when its lease ends. So once its node is dead, another takes it like any that is due. */
export const LEASE_MS = 30_000;

/** The right to run a task, for as long as the lease is renewed. */
export interface Claim extends TaskId {
  runId: string;
  payload: unknown;
  periodSeconds: number | null;
  /** Counted from 1 since the last success. Runs whose node died count too. */
  attempt: number;
}

export interface Ending {
  succeeded: boolean;
  summary: string;
  /** Whether the next run is a retry, and so goes on counting attempts. */
  willRetry: boolean;
  nextInMs: number | undefined;
}

/** Tasks of these names, of any tenant but these. */
export interface Wanted {
  names: string[];
  busyTenantIds: string[];
}

const MOST_DUE = 50;

const isHeldBy = (claim: Claim) => sql`${isTask(claim)} AND run_id = ${claim.runId}::uuid`;

/** The runner's statements, each in one round trip. They use no session state, so a pooler may stand between. */
export class TaskTable {
  constructor(private readonly pool: Pool) {}

  /** Reads only the index of what is due, so idle tenants cost nothing. The longest overdue come first. */
  findDue(wanted: Wanted[]): Promise<(TaskId & { overdueSeconds: number })[]> {
    const conditions = wanted.map(
      ({ names, busyTenantIds }) => sql`name = ANY(${names}::text[]) AND tenant_id <> ALL(${busyTenantIds}::uuid[])`,
    );
    return this.#inAllTenants(sql`
      SELECT tenant_id AS "tenantId", name, key, extract(epoch FROM now() - due_at)::float8 AS "overdueSeconds"
      FROM tasks WHERE due_at <= now() AND (${Prisma.join(conditions, ' OR ')}) ORDER BY due_at LIMIT ${MOST_DUE}`);
  }

  async findTenantsWithout(name: string): Promise<string[]> {
    const tenants = await this.#inAllTenants<{ id: string }>(sql`
      SELECT id FROM tenants WHERE NOT EXISTS (SELECT FROM tasks WHERE tenant_id = tenants.id AND tasks.name = ${name})`);
    return tenants.map(({ id }) => id);
  }

  async findKeys(tenantId: string, name: string): Promise<string[]> {
    const tasks = await this.#in<{ key: string }>(
      tenantId,
      sql`SELECT key FROM tasks WHERE tenant_id = ${tenantId}::uuid AND name = ${name} AND due_at IS NOT NULL ORDER BY key`,
    );
    return tasks.map(({ key }) => key);
  }

  async queue(tenantId: string, request: TaskRequest): Promise<void> {
    await this.#in(tenantId, queueTask(tenantId, request));
  }

  /** Leaves a task that exists as it is. Without a time, a new one waits to be claimed by hand. */
  async add({ tenantId, name, key }: TaskId, afterMs?: number): Promise<void> {
    await this.#in(
      tenantId,
      sql`INSERT INTO tasks (tenant_id, name, key, due_at)
        VALUES (${tenantId}::uuid, ${name}, ${key}, ${afterMs === undefined ? null : fromNow(afterMs)})
        ON CONFLICT DO NOTHING`,
    );
  }

  /** Of several nodes that try, one gets it. By hand, it need not be due, and its attempts are counted afresh. */
  async claim({ tenantId, name, key }: TaskId, isByHand: boolean): Promise<Claim | undefined> {
    const id = { tenantId, name, key };
    const runId = newId();
    const [found] = await this.#in<Pick<Claim, 'payload' | 'periodSeconds' | 'attempt'>>(
      tenantId,
      sql`UPDATE tasks SET run_id = ${runId}::uuid, due_at = ${fromNow(LEASE_MS)}, again_at = NULL,
          attempts = ${isByHand ? sql`1` : sql`attempts + 1`}
        WHERE ${isTask(id)} AND (due_at <= now() OR ${isByHand ? sql`run_id IS NULL` : sql`false`})
        RETURNING payload, period_seconds AS "periodSeconds", attempts AS attempt`,
    );
    return found && { ...id, runId, ...found };
  }

  /** False if the task has been cancelled, or another node has taken it over. */
  async renew(claim: Claim): Promise<boolean> {
    const renewal = sql`UPDATE tasks SET due_at = ${fromNow(LEASE_MS)} WHERE ${isHeldBy(claim)} RETURNING key`;
    return (await this.#in(claim.tenantId, renewal)).length > 0;
  }

  /** Hands an unfinished task to whichever node comes next, without counting the attempt. */
  async release(claim: Claim): Promise<void> {
    await this.#in(
      claim.tenantId,
      sql`UPDATE tasks SET run_id = NULL, due_at = now(), again_at = NULL, attempts = attempts - 1 WHERE ${isHeldBy(claim)}`,
    );
  }

  async finish(claim: Claim, { succeeded, summary, willRetry, nextInMs }: Ending, startedAt: Date, endedAt: Date) {
    const { tenantId, name, key } = claim;
    await this.#in(
      tenantId,
      sql`UPDATE tasks SET run_id = NULL, again_at = NULL, attempts = ${willRetry ? claim.attempt : 0},
          due_at = ${nextInMs === undefined ? sql`again_at` : sql`least(again_at, ${fromNow(nextInMs)})`},
          started_at = ${startedAt}, ended_at = ${endedAt}, succeeded = ${succeeded}, summary = ${summary}
        WHERE ${isHeldBy(claim)}`,
    );
    if (key === '') return;
    // Keys may come without end. Of the tasks that will not run again, only the last stays, for its result.
    await this.#in(
      tenantId,
      sql`DELETE FROM tasks WHERE tenant_id = ${tenantId}::uuid AND name = ${name} AND key <> ${key}
        AND due_at IS NULL AND ended_at IS NOT NULL`,
    );
  }

  #in<Row extends object>(tenantId: string, statement: Sql): Promise<Row[]> {
    return this.pool.inOneTrip<Row>(entering(tenantId), statement);
  }

  #inAllTenants<Row extends object>(query: Sql): Promise<Row[]> {
    return this.pool.inOneTripTo<Row>('read', sql`SELECT WHERE enter_tenant(NULL) IS NULL`, query);
  }
}
