import { NOTE_EVERY_MS, noteLifetime } from '../../billing/token-lifetimes.js';
import type { NodeTask } from '../task.js';

/** Each node has its own setting, so no other can do this for it. */
export const noteTokenLifetime: NodeTask = {
  everyMs: NOTE_EVERY_MS,
  run: ({ database, clock }, { clickTokenLifetimeMs }) => noteLifetime(database, clickTokenLifetimeMs, clock()),
};
