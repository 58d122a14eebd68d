import type { NodeTask, Task } from './task.js';
import { archive } from './tasks/archive.js';
import { deleteSessions } from './tasks/delete-sessions.js';
import { deleteShopperCharges } from './tasks/delete-shopper-charges.js';
import { deleteUploads } from './tasks/delete-uploads.js';
import { fetchScheduledFeed } from './tasks/fetch-feed.js';
import { importUploadedFeed } from './tasks/import-upload.js';
import { noteTokenLifetime } from './tasks/note-token-lifetime.js';
import { rollUpTail } from './tasks/roll-up.js';
import { withdrawExpired } from './tasks/withdraw-expired.js';

/**
 * A task that is listed here runs, and shows in the API and the metrics. The names are stored, so they cannot change.
 * To offer one to `runTask` as well, name it in the enum Task of schema.graphql.
 */
export const TASKS = {
  ARCHIVE: archive,
  DELETE_SESSIONS: deleteSessions,
  DELETE_SHOPPER_CHARGES: deleteShopperCharges,
  DELETE_UPLOADS: deleteUploads,
  FETCH_FEED: fetchScheduledFeed,
  IMPORT_UPLOAD: importUploadedFeed,
  ROLL_UP: rollUpTail,
  WITHDRAW_EXPIRED: withdrawExpired,
} satisfies Record<string, Task>;

export type TaskName = keyof typeof TASKS;

export const NODE_TASKS = {
  NOTE_TOKEN_LIFETIME: noteTokenLifetime,
} satisfies Record<string, NodeTask>;
