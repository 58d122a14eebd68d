import { HOUR_MS, MINUTE_MS } from '../../core/calendar.js';
import { describeImport } from '../../imports/products/describe-import.js';
import { findFeed } from '../../imports/products/feeds/feeds.js';
import { fetchFeed, type RunByHand } from '../../imports/products/feeds/fetch-feed.js';
import { failRuns } from '../../imports/products/feeds/runs.js';
import { LONGEST_IMPORT_MS } from '../../imports/products/store/scratch.js';
import { backOff, type Task } from '../task.js';

/** Its key is the id of the feed, which gives it its period. Only a run that an admin starts has a payload. */
export const fetchScheduledFeed: Task = {
  timeLimitMs: LONGEST_IMPORT_MS,
  retryAfterMs: backOff(MINUTE_MS, HOUR_MS, 4 * HOUR_MS),
  isHeavy: true,
  async reasonToSkip({ caller, key, payload }) {
    const feed = await findFeed(caller, key);
    if (!feed) return 'The feed has been deleted.';
    if (caller.tenant.suspended) return 'The tenant is suspended.';
    return feed.paused && !payload ? `"${feed.name}" is paused.` : undefined;
  },
  async run({ caller, key, payload, settings }) {
    const feed = (await findFeed(caller, key))!;
    const result = await fetchFeed(caller, feed, settings.outside, payload as RunByHand | null);
    return { summary: `"${feed.name}": ${describeImport(result)}` };
  },
  onFailure: ({ caller, key }, summary) => failRuns(caller, { feedId: key }, summary),
};
