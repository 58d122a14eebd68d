import { type Caller, read } from '../tenants/caller.js';
import type { TaskRun } from './run.js';
import { TASKS } from './task-list.js';

export interface TaskState {
  name: string;
  isRunning: boolean;
  nextRunAt: Date | null;
  lastRun: TaskRun | null;
}

/** One line for each name. Where it has several keys, that is the last run of any, and the next. */
export function listTaskStates(caller: Caller): Promise<TaskState[]> {
  const tenantId = caller.tenant.id;
  return read(caller, async (tx) => {
    const schedules = await tx.$queryRaw<Omit<TaskState, 'lastRun'>[]>`
      SELECT name, bool_or(run_id IS NOT NULL AND due_at > now()) AS "isRunning",
        min(CASE WHEN run_id IS NOT NULL AND due_at > now() THEN again_at ELSE due_at END) AS "nextRunAt"
      FROM tasks WHERE tenant_id = ${tenantId}::uuid GROUP BY name`;
    const lastRuns = await tx.$queryRaw<(TaskRun & { name: string })[]>`
      SELECT DISTINCT ON (name) name, succeeded, summary, started_at AS "startedAt", ended_at AS "endedAt"
      FROM tasks WHERE tenant_id = ${tenantId}::uuid AND ended_at IS NOT NULL ORDER BY name, ended_at DESC`;
    return Object.keys(TASKS).map((name) => ({
      name,
      isRunning: false,
      nextRunAt: null,
      ...schedules.find((schedule) => schedule.name === name),
      lastRun: lastRuns.find((run) => run.name === name) ?? null,
    }));
  });
}
