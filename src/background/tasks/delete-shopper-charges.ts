import { longestLifetimeMs } from '../../billing/token-lifetimes.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/calendar.js';
import { counted } from '../../tenants/bulk.js';
import { MOST_LATE_MS } from '../../events/events.js';
import { REPEAT_MS } from '../../events/repeats.js';
import { backOff, type Task } from '../task.js';

/** What one shopper has cost an ad matters only for as long as an event of that time can still be reported. */
export const deleteShopperCharges: Task = {
  everyMs: DAY_MS,
  timeLimitMs: HOUR_MS,
  retryAfterMs: backOff(MINUTE_MS, HOUR_MS, HOUR_MS),
  async run({ caller: { tenant, platform } }) {
    const { database, clock } = platform;
    const lifetimeMs = await longestLifetimeMs(database, new Date(0));
    const where = { tenantId: tenant.id, at: { lt: new Date(clock() - lifetimeMs - MOST_LATE_MS - REPEAT_MS) } };
    const { count } = await database.general.inTenant(tenant.id, (tx) => tx.shopperCharge.deleteMany({ where }));
    return { summary: `Deleted ${counted(count, 'note')} of what a shopper has cost an ad.` };
  },
};
