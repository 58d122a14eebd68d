import { sql, type Sql } from '../db/prisma.js';

// How a domain asks for background work. src/background/ has the tasks themselves, and runs them.

export interface TaskId {
  tenantId: string;
  /** Its name in src/background/task-list.ts. */
  name: string;
  /** Tells apart the tasks of one name, such as one for each feed. Most have none, which is an empty text. */
  key: string;
}

export interface TaskRequest extends Pick<TaskId, 'name'>, Partial<Pick<TaskId, 'key'>> {
  /** Any JSON. The operator's connection can read it, so keep secrets out. */
  payload?: unknown;
  afterMs?: number;
  /** Has it run again this long after each run, until it is cancelled. */
  everyMs?: number;
}

/** Schedules follow the database's clock, which all nodes share. */
export const fromNow = (milliseconds: number) => sql`now() + ${`${Math.round(milliseconds)} milliseconds`}::interval`;

export const isTask = ({ tenantId, name, key }: TaskId) =>
  sql`tenant_id = ${tenantId}::uuid AND name = ${name} AND key = ${key}`;

/**
 * The statement that queues a task. Give it to `Change.write`, and the task exists exactly if the change commits.
 * A task that is already waiting runs once, at the earlier time and with the new payload. One that is running runs again.
 */
export function queueTask(tenantId: string, { name, key = '', payload, afterMs = 0, everyMs }: TaskRequest): Sql {
  const periodSeconds = everyMs === undefined ? null : Math.ceil(everyMs / 1000);
  return sql`
    INSERT INTO tasks (tenant_id, name, key, payload, period_seconds, due_at)
    VALUES (${tenantId}::uuid, ${name}, ${key}, ${JSON.stringify(payload) ?? null}::jsonb, ${periodSeconds}::int, ${fromNow(afterMs)})
    ON CONFLICT (tenant_id, name, key) DO UPDATE SET
      payload = excluded.payload,
      period_seconds = excluded.period_seconds,
      due_at = CASE WHEN tasks.run_id IS NULL THEN least(tasks.due_at, excluded.due_at) ELSE tasks.due_at END,
      again_at = CASE WHEN tasks.run_id IS NOT NULL THEN least(tasks.again_at, excluded.due_at) END`;
}

/** A run in progress is stopped at its next heartbeat. */
export const cancelTask = (id: TaskId): Sql => sql`DELETE FROM tasks WHERE ${isTask(id)}`;
