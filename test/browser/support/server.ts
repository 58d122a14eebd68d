import { afterAll, beforeAll } from 'vitest';
import { clientFor } from '../../support/api.js';
import { sharedDatabaseUrl } from '../../support/postgres.js';
import { startServerProcess } from '../../support/server-process.js';

/** The built server, for the test file. */
export function useServer(database = sharedDatabaseUrl, settings = {}) {
  let running;
  beforeAll(async () => {
    running = await startServerProcess({ env: { DATABASE_URL: await database(), ...settings } });
  });
  afterAll(() => running?.stop());

  return {
    get url(): string {
      return running.url;
    },
    link: (key?: string, path = '/') => `${running.url}${path}${key ? `#key=${key}` : ''}`,
    /** Asks the API directly, and returns the operation's only field. */
    ask: (key: string, query: string) => clientFor(running.url, key).one(query),
  };
}
