import { LRUCache } from 'lru-cache';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/calendar.js';
import { rollUp } from '../../reports/extend-rollups.js';
import { counted } from '../../tenants/bulk.js';
import { read } from '../../tenants/caller.js';
import type { TaskRequest } from '../../tenants/task-queue.js';
import { backOff, type Task } from '../task.js';

/** A longer tail slows every report by a few microseconds a row. A shorter one rewrites the same sums more often. */
const LONGEST_TAIL_ROWS = 50_000;
const LONGEST_WAIT_MS = 2 * MINUTE_MS;

const COUNTS = ['auctionCount', 'entryCount', 'attributionCount'] as const;

/** Reports are exact whenever this runs: only their speed depends on it. */
export const rollUpTail: Task = {
  // Commits queue it. The period is for a node that died between the two.
  everyMs: DAY_MS,
  timeLimitMs: HOUR_MS,
  retryAfterMs: backOff(MINUTE_MS, HOUR_MS, DAY_MS),
  async run({ caller }) {
    const where = { tenantId: caller.tenant.id };
    const rows = await read(caller, async (tx) => {
      const mark = await tx.rollupMark.findUniqueOrThrow({ where });
      const head = await tx.head.findUniqueOrThrow({ where });
      return COUNTS.reduce((sum, count) => sum + head[count] - mark[count], 0n);
    });
    if (rows === 0n) return { summary: 'There was nothing new to add to the sums.' };
    await rollUp(caller.platform.database, where.tenantId);
    // A node that has just queued this run does not queue another for what it writes next.
    return { summary: `Added ${counted(Number(rows), 'new row')} to the sums.`, againInMs: LONGEST_WAIT_MS };
  },
};

/** Returns what a node calls after each commit. That only counts, and queues a run for the first and the last row of a tail. */
export function queueRollUps(queue: (tenantId: string, request: TaskRequest) => void) {
  const tails = new LRUCache<string, { rows: number }>({ max: 100_000, ttl: LONGEST_WAIT_MS, ttlResolution: 0 });
  return (tenantId: string, rows: number): void => {
    const known = tails.get(tenantId);
    const tail = known ?? { rows: 0 };
    tail.rows += rows;
    if (tail.rows >= LONGEST_TAIL_ROWS) {
      tails.delete(tenantId);
      queue(tenantId, { name: 'ROLL_UP' });
    } else if (!known) {
      tails.set(tenantId, tail);
      queue(tenantId, { name: 'ROLL_UP', afterMs: LONGEST_WAIT_MS });
    }
  };
}
