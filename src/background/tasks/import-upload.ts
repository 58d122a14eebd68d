import { MINUTE_MS } from '../../core/calendar.js';
import { CandorError } from '../../core/errors.js';
import { describeImport } from '../../imports/products/describe-import.js';
import { failRuns, findRun } from '../../imports/products/feeds/runs.js';
import { deleteUpload, importUpload, type UploadOrder } from '../../imports/products/feeds/uploads.js';
import { LONGEST_IMPORT_MS } from '../../imports/products/store/scratch.js';
import type { Task } from '../task.js';

/** Its key is the id of the upload, and of its run. */
export const importUploadedFeed: Task = {
  timeLimitMs: LONGEST_IMPORT_MS,
  retryAfterMs: [MINUTE_MS / 6, MINUTE_MS],
  isHeavy: true,
  reasonToSkip: async ({ caller, key }) =>
    (await findRun(caller, key))?.status === 'RUNNING' ? undefined : 'The upload has been imported.',
  async run({ caller, key, payload }) {
    const summary = await importUpload(caller, payload as UploadOrder).then(describeImport, async (error: unknown) => {
      if (!(error instanceof CandorError) || error.code === 'UNAVAILABLE') throw error;
      // The same file would be refused again.
      await failRuns(caller, { id: key }, error.reason);
      return `The upload was refused. ${error.reason}`;
    });
    await deleteUpload(caller, key);
    return { summary };
  },
  async onFailure({ caller, key, isLastAttempt }, summary) {
    if (isLastAttempt) await failRuns(caller, { id: key }, summary);
  },
};
