import { findWaitForNextExpiry, withdrawSomeExpired } from '../../catalog/expiry.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/calendar.js';
import { counted } from '../../tenants/bulk.js';
import { backOff, type Task } from '../task.js';

/** Storing a product that will expire queues it, and each run asks for the next. */
export const withdrawExpired: Task = {
  timeLimitMs: HOUR_MS,
  retryAfterMs: backOff(MINUTE_MS, HOUR_MS, 7 * DAY_MS),
  async run({ caller, signal }) {
    let total = 0;
    for (let count; !signal.aborted && (count = await withdrawSomeExpired(caller)) > 0;) total += count;
    return {
      summary: `Withdrew ${counted(total, 'expired product')}.`,
      againInMs: await findWaitForNextExpiry(caller),
    };
  },
};
