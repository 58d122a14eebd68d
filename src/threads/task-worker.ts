import { Piscina } from 'piscina';
import { type TaskName, TASKS } from '../background/task-list.js';
import type { TaskContext } from '../background/task.js';
import { Database, type DatabaseSettings } from '../db/database.js';
import type { Member } from '../tenants/caller.js';
import { answerOf } from './answer.js';

export interface TaskOrder extends Omit<TaskContext, 'caller' | 'signal'> {
  name: string;
  member: Member;
  /** What the node's clock shows. */
  now: number;
}

const database = new Database({ ...(Piscina.workerData as DatabaseSettings), poolSize: 2 });

export default function runHeavyTask({ name, member, now, ...context }: TaskOrder) {
  const aheadMs = now - Date.now();
  const caller = { ...member, platform: { database, clock: () => Date.now() + aheadMs, onChange: () => undefined } };
  // To stop the task, the node ends this thread.
  const { signal } = new AbortController();
  return answerOf(() => TASKS[name as TaskName].run({ ...context, caller, signal }));
}
