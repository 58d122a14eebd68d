import { archiveTenant, describeArchived, reasonNotToArchive } from '../../archive/archive.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../core/calendar.js';
import { backOff, type Task } from '../task.js';

/** Does what `candor archive` does. A run that meets its time limit keeps the days that it has finished. */
export const archive: Task = {
  everyMs: DAY_MS,
  timeLimitMs: 12 * HOUR_MS,
  retryAfterMs: backOff(5 * MINUTE_MS, 2 * HOUR_MS, 6 * HOUR_MS),
  isHeavy: true,
  needs: { setting: 'archiveFolder', variable: 'CANDOR_ARCHIVE_DIR' },
  reasonToSkip: ({ caller }) => reasonNotToArchive(caller),
  async run({ caller, settings }) {
    return { summary: describeArchived(await archiveTenant(caller, settings.archiveFolder!)) };
  },
};
