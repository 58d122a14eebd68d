import type { OutsideSettings } from '../outside/call.js';
import type { Caller, Platform } from '../tenants/caller.js';

/** The settings of the node that runs a task. Plain data, so that they can be sent to a thread. */
export interface TaskSettings {
  archiveFolder: string | undefined;
  clickTokenLifetimeMs: number;
  outside: OutsideSettings;
}

export interface TaskContext {
  /** Acts in the task's tenant. Its platform's clock is the one for everything but schedules. */
  caller: Caller;
  key: string;
  payload: unknown;
  settings: TaskSettings;
  /** If this run fails, it is not tried again before the task's next period. */
  isLastAttempt: boolean;
  /** Aborted at the time limit, and when the node stops. A heavy task's thread is simply ended. */
  signal: AbortSignal;
}

export interface TaskResult {
  /** A sentence for the tenant's admins. */
  summary: string;
  /** Asks for another run, sooner than its period would bring one. */
  againInMs?: number;
}

/**
 * Work for one tenant, which one node does at a time. A run that is cut off is made again, so it must be safe to repeat.
 * To fail, it throws. Admins see the reason of a CandorError, and only the log sees any other error.
 */
export interface Task {
  /** Every tenant has it, with this period. Without one, it runs only where a change has queued it. */
  everyMs?: number;
  timeLimitMs: number;
  /** The wait after the first failure, after the second, and so on. */
  retryAfterMs: readonly number[];
  /** Runs on a thread of low priority, and not beside the auctions. */
  isHeavy?: boolean;
  /** The setting without which a node leaves it to other nodes. */
  needs?: { setting: keyof TaskSettings; variable: string };
  /** A quick look, which spares a heavy task its thread. It gives the summary if there is nothing to do. */
  reasonToSkip?(context: TaskContext): Promise<string | undefined> | string | undefined;
  run(context: TaskContext): Promise<TaskResult>;
  /** Hears on the node's own thread why a run failed, also where that was the end of the task's thread. */
  onFailure?(context: TaskContext, summary: string): Promise<void>;
}

/** Work that is about a node and not a tenant. So it is not stored: each node does it as it starts, and then on a timer. */
export interface NodeTask {
  everyMs: number;
  run(platform: Platform, settings: TaskSettings): Promise<unknown>;
}

/** Waits that double from the first up to the longest, for as long as they fit into `withinMs` together. */
export function backOff(firstMs: number, longestMs: number, withinMs: number): number[] {
  if (firstMs > withinMs) return [];
  return [firstMs, ...backOff(Math.min(2 * firstMs, longestMs), longestMs, withinMs - firstMs)];
}
