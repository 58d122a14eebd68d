import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/calendar.js';
import { deleteOldUploads, UPLOADS_KEPT_MS } from '../../imports/products/feeds/uploads.js';
import { counted } from '../../tenants/bulk.js';
import { backOff, type Task } from '../task.js';

/** The start of an upload queues it, in case that is never imported. */
export const deleteUploads: Task = {
  timeLimitMs: HOUR_MS,
  retryAfterMs: backOff(MINUTE_MS, HOUR_MS, DAY_MS),
  async run({ caller }) {
    const { deletedCount, keptCount } = await deleteOldUploads(caller);
    return {
      summary: `Deleted ${counted(deletedCount, 'part')} of abandoned uploads.`,
      againInMs: keptCount > 0 ? UPLOADS_KEPT_MS : undefined,
    };
  },
};
