import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/calendar.js';
import { counted } from '../../tenants/bulk.js';
import { deleteOldSessions } from '../../tenants/sessions.js';
import { backOff, type Task } from '../task.js';

export const deleteSessions: Task = {
  everyMs: DAY_MS,
  timeLimitMs: 10 * MINUTE_MS,
  retryAfterMs: backOff(MINUTE_MS, HOUR_MS, HOUR_MS),
  async run({ caller, signal }) {
    let total = 0;
    for (let count; !signal.aborted && (count = await deleteOldSessions(caller)) > 0;) total += count;
    return { summary: `Deleted ${counted(total, 'expired session')}.` };
  },
};
