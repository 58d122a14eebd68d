import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { MINUTE_MS } from '../core/calendar.js';
import { conflict, unavailable } from '../core/errors.js';
import { Lanes } from '../core/lanes.js';
import type { TaskId, TaskRequest } from '../tenants/task-queue.js';
import { Places } from './places.js';
import { runClaimed, type RunParts, type TaskRun } from './run.js';
import type { NodeTask, Task } from './task.js';
import { type Claim, TaskTable } from './task-table.js';

const POLL_MS = 1000;
const WAIT_FOR_OTHER_RUN_MS = 200;
/** How often new tenants get their periodic tasks. The first runs are spread over as long again. */
const ADD_PERIODIC_MS = 5 * MINUTE_MS;

export const HEAVY_PLACES = 4;
/** Light tasks use the connections that reports and edits use, so they must leave some. */
const LIGHT_PLACES = 5;

export interface TaskWatcher {
  /** Only for runs that fell due, and not for those started by hand. */
  onDue(name: string, overdueSeconds: number): void;
  onStart(name: string): (succeeded: boolean) => void;
}

export interface RunnerParts extends Omit<RunParts, 'table'> {
  tasks: Record<string, Task>;
  nodeTasks: Record<string, NodeTask>;
  watcher: TaskWatcher;
}

/** Runs the tasks that are due. Every node has one, and the table `tasks` is all that they share. */
export class TaskRunner {
  readonly #parts: RunnerParts & RunParts;
  readonly #table: TaskTable;
  /** The tasks that this node has the settings for. */
  readonly #names: string[];
  readonly #light = new Places(LIGHT_PLACES, 1);
  readonly #heavy = new Places(HEAVY_PLACES, 2);
  readonly #byHand = new Lanes('runs of this task', 1, 16);
  readonly #stopping = new AbortController();
  readonly #inProgress = new Set<Promise<unknown>>();
  #wake = new AbortController();

  constructor(parts: RunnerParts) {
    this.#table = new TaskTable(parts.platform.database.general);
    this.#parts = { ...parts, table: this.#table };
    this.#names = Object.entries(parts.tasks).flatMap(([name, { needs }]) =>
      !needs || parts.settings[needs.setting] ? name : [],
    );
    setMaxListeners(0, this.#stopping.signal);
  }

  /** Fails if one of the node's own tasks does: the node must not serve before they are done. */
  async startNodeTasks(): Promise<void> {
    const { nodeTasks, platform, settings } = this.#parts;
    for (const [name, task] of Object.entries(nodeTasks)) {
      const run = () => task.run(platform, settings);
      await run();
      const timer = setInterval(
        () =>
          this.#inBackground(
            this.#watch(name, run, () => true),
            name,
          ),
        task.everyMs,
      ).unref();
      this.#stopping.signal.addEventListener('abort', () => clearInterval(timer));
    }
  }

  startPolling(): void {
    this.#repeat(
      () => this.#addPeriodicTasks(),
      () => this.#pause(ADD_PERIODIC_MS, this.#stopping.signal),
    );
    this.#repeat(
      () => this.#startDueTasks(),
      () => this.#pause(POLL_MS, this.#wake.signal),
    );
  }

  /** For a caller that is in no transaction, and cannot wait. */
  queue(tenantId: string, request: TaskRequest): void {
    this.#inBackground(this.#table.queue(tenantId, request), request.name);
  }

  /**
   * Runs a task on this node, after any run that is in progress, which may have missed what the caller has just done.
   * Without a key, a task that changes queue runs for each key that is waiting. A payload is for this run alone.
   */
  async runNow(tenantId: string, name: string, key?: string, payload?: unknown): Promise<TaskRun> {
    const { needs, everyMs } = this.#parts.tasks[name]!;
    if (!this.#names.includes(name)) throw conflict(['task'], `The operator has not set ${needs!.variable}.`);
    const startedAt = new Date(this.#parts.platform.clock());
    const keys = key !== undefined ? [key] : everyMs ? [''] : await this.#table.findKeys(tenantId, name);
    const runs: TaskRun[] = [];
    for (const key of keys) {
      const run = () => this.#runByHand({ tenantId, name, key }, payload);
      runs.push(await this.#track(this.#byHand.run(`${tenantId} ${name}`, run)));
    }
    return {
      succeeded: runs.every(({ succeeded }) => succeeded),
      summary: runs.map(({ summary }) => summary).join(' ') || 'There was nothing to do.',
      startedAt: runs[0]?.startedAt ?? startedAt,
      endedAt: runs.at(-1)?.endedAt ?? startedAt,
    };
  }

  /** For a task that someone is waiting for, and that has just been queued. Even a node that does not poll takes it. */
  startIfDue(id: TaskId): void {
    this.#inBackground(this.#start(id), id.name);
  }

  /** Stops the tasks that are running, and hands them to the other nodes. */
  async stop(): Promise<void> {
    this.#stopping.abort();
    this.#wake.abort();
    while (this.#inProgress.size > 0) await Promise.allSettled(this.#inProgress);
  }

  async #runByHand(id: TaskId, payload: unknown): Promise<TaskRun> {
    while (!this.#stopping.signal.aborted) {
      await this.#table.add(id);
      const claim = await this.#table.claim(id, true);
      if (claim) return this.#run({ ...claim, payload: payload ?? claim.payload });
      await this.#pause(WAIT_FOR_OTHER_RUN_MS, this.#stopping.signal);
    }
    throw unavailable('The server is stopping. Try again shortly.');
  }

  async #addPeriodicTasks(): Promise<void> {
    for (const name of this.#names.filter((name) => this.#parts.tasks[name]!.everyMs)) {
      for (const tenantId of await this.#table.findTenantsWithout(name)) {
        if (this.#stopping.signal.aborted) return;
        await this.#table.add({ tenantId, name, key: '' }, Math.random() * ADD_PERIODIC_MS);
      }
    }
  }

  async #startDueTasks(): Promise<void> {
    this.#wake = new AbortController();
    const wanted = [this.#light, this.#heavy]
      .filter(({ isFull }) => !isFull)
      .map((places) => ({
        names: this.#names.filter((name) => this.#placesOf(name) === places),
        busyTenantIds: places.busyTenantIds,
      }));
    if (wanted.length === 0) return;
    for (const due of await this.#table.findDue(wanted)) {
      if (!(await this.#start(due))) continue;
      this.#parts.watcher.onDue(due.name, due.overdueSeconds);
      // This tenant's backlog may have hidden the tasks of others.
      this.#wake.abort();
    }
  }

  /** Says whether this node had room for it, and was the one to claim it. */
  async #start(id: TaskId): Promise<boolean> {
    if (this.#stopping.signal.aborted || !this.#placesOf(id.name).hasRoomFor(id.tenantId)) return false;
    const claim = await this.#table.claim(id, false);
    if (claim) this.#inBackground(this.#run(claim), id.name);
    return claim !== undefined;
  }

  async #run(claim: Claim): Promise<TaskRun> {
    const { name, tenantId } = claim;
    const run = () => runClaimed(this.#parts, claim, this.#parts.tasks[name]!, this.#stopping.signal);
    try {
      return await this.#placesOf(name).hold(tenantId, () => this.#watch(name, run, ({ succeeded }) => succeeded));
    } finally {
      this.#wake.abort();
    }
  }

  async #watch<Result>(name: string, run: () => Promise<Result>, isSuccess: (result: Result) => boolean) {
    const onEnd = this.#parts.watcher.onStart(name);
    let succeeded = false;
    try {
      const result = await run();
      succeeded = isSuccess(result);
      return result;
    } finally {
      onEnd(succeeded);
    }
  }

  #placesOf(name: string): Places {
    return this.#parts.tasks[name]!.isHeavy ? this.#heavy : this.#light;
  }

  /** Of failures in a row, as in an outage, only the first is logged. */
  #repeat(step: () => Promise<void>, pause: () => Promise<void>): void {
    const loop = async () => {
      for (let wasFailing = false; !this.#stopping.signal.aborted; await pause()) {
        try {
          await step();
          wasFailing = false;
        } catch (error) {
          if (!wasFailing) this.#parts.onFault(error, {});
          wasFailing = true;
        }
      }
    };
    this.#inBackground(loop());
  }

  #pause(milliseconds: number, signal: AbortSignal): Promise<void> {
    return sleep(milliseconds, undefined, { signal }).catch(() => undefined);
  }

  #inBackground(work: Promise<unknown>, task?: string): void {
    this.#track(work).catch((error) => this.#stopping.signal.aborted || this.#parts.onFault(error, { task }));
  }

  #track<Result>(work: Promise<Result>): Promise<Result> {
    this.#inProgress.add(work);
    return work.finally(() => this.#inProgress.delete(work));
  }
}
