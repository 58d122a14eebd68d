import { CandorError, unavailable } from '../core/errors.js';
import { operatorIn, type Platform } from '../tenants/caller.js';
import type { Task, TaskContext, TaskResult, TaskSettings } from './task.js';
import { type Claim, type Ending, LEASE_MS, type TaskTable } from './task-table.js';

const HEARTBEAT_MS = LEASE_MS / 6;
/** A node that cannot renew its lease stops the task before another may take it. */
const LONGEST_SILENCE_MS = LEASE_MS - HEARTBEAT_MS;

export interface TaskRun {
  succeeded: boolean;
  summary: string;
  startedAt: Date;
  endedAt: Date;
}

export interface RunParts {
  platform: Platform;
  settings: TaskSettings;
  table: TaskTable;
  runOnThread(name: string, context: TaskContext): Promise<TaskResult>;
  /** Hears of what belongs in the log. */
  onFault(error: unknown, about: { task?: string; tenantId?: string }): void;
}

/** Keeps a claim alive. Its signal says when the run must stop. */
function supervise(table: TaskTable, claim: Claim, task: Task, stopping: AbortSignal) {
  const controller = new AbortController();
  const stop = (reason: string) => () => controller.abort(unavailable(reason));
  const onStopping = stop('The server stopped. The task will be run again.');
  const onLost = stop('The task was cancelled, or its server lost touch with the database.');
  const timeLimit = setTimeout(
    stop(`The task was stopped after ${task.timeLimitMs / 1000} seconds.`),
    task.timeLimitMs,
  );
  const silence = setTimeout(onLost, LONGEST_SILENCE_MS);
  const heartbeat = setInterval(() => {
    table.renew(claim).then(
      (isHeld) => (isHeld ? silence.refresh() : onLost()),
      // The next beat may get through.
      () => undefined,
    );
  }, HEARTBEAT_MS);
  stopping.addEventListener('abort', onStopping);
  if (stopping.aborted) onStopping();
  return {
    signal: controller.signal,
    end() {
      for (const timer of [timeLimit, silence, heartbeat]) clearTimeout(timer);
      stopping.removeEventListener('abort', onStopping);
    },
  };
}

/** Ends when the signal does, even if the work takes no notice of it. */
function untilAborted<Result>(signal: AbortSignal, work: () => Promise<Result>): Promise<Result> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason as Error));
    work().then(resolve, reject);
  });
}

async function contextOf(parts: RunParts, claim: Claim, task: Task, signal: AbortSignal): Promise<TaskContext> {
  const { platform, settings } = parts;
  const { tenantId: id, key, payload, attempt } = claim;
  const tenant = await platform.database.read(id, (tx) => tx.tenant.findUniqueOrThrow({ where: { id } }));
  const caller = { ...operatorIn(platform, tenant), keyName: 'Candor' };
  return { caller, key, payload, settings, isLastAttempt: attempt > task.retryAfterMs.length, signal };
}

async function perform(parts: RunParts, claim: Claim, task: Task, context: TaskContext): Promise<TaskResult> {
  // One attempt more than a failure gets, so that even a task without retries survives a crash. But it may be the cause.
  if (claim.attempt > task.retryAfterMs.length + 2)
    throw unavailable('The server died each time that it ran the task.');
  const summary = await task.reasonToSkip?.(context);
  if (summary !== undefined) return { summary };
  return task.isHeavy ? parts.runOnThread(claim.name, context) : task.run(context);
}

function soonest(...waits: (number | undefined)[]): number | undefined {
  const given = waits.filter((wait) => wait !== undefined);
  return given.length > 0 ? Math.min(...given) : undefined;
}

/** Runs a task that this node has claimed, and stores how it went and when it is due again. */
export async function runClaimed(parts: RunParts, claim: Claim, task: Task, stopping: AbortSignal): Promise<TaskRun> {
  const { platform, table } = parts;
  const periodMs = claim.periodSeconds === null ? task.everyMs : claim.periodSeconds * 1000;
  const startedAt = new Date(platform.clock());
  const supervision = supervise(table, claim, task, stopping);
  const { signal } = supervision;
  let ending: Ending;
  let context: TaskContext | undefined;
  try {
    context = await contextOf(parts, claim, task, signal);
    const { summary, againInMs } = await untilAborted(signal, () => perform(parts, claim, task, context!));
    ending = { succeeded: true, summary, willRetry: false, nextInMs: soonest(againInMs, periodMs) };
  } catch (error) {
    if (stopping.aborted) {
      await table.release(claim);
      throw signal.reason;
    }
    parts.onFault(error, { task: claim.name, tenantId: claim.tenantId });
    const summary = error instanceof CandorError ? error.reason : "The task failed. The server's log has the cause.";
    // A node that has lost the task must not speak for the run that has taken over.
    if (context && task.onFailure && (await table.renew(claim))) await task.onFailure(context, summary);
    const retryMs = task.retryAfterMs[claim.attempt - 1];
    ending = { succeeded: false, summary, willRetry: retryMs !== undefined, nextInMs: soonest(retryMs, periodMs) };
  } finally {
    supervision.end();
  }
  const endedAt = new Date(platform.clock());
  await table.finish(claim, ending, startedAt, endedAt);
  return { succeeded: ending.succeeded, summary: ending.summary, startedAt, endedAt };
}
