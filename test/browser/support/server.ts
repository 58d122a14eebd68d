import { afterAll, beforeAll } from 'vitest';
import { clientFor } from '../../support/api.js';
import { createDatabase } from '../../support/postgres.js';
import { startServerProcess } from '../../support/server-process.js';

/** The built server, on a database of its own, for the test file. */
export function useServer(args: string[] = []) {
  let running;
  beforeAll(async () => {
    running = await startServerProcess({ args, env: { DATABASE_URL: await createDatabase() } });
  }, 120_000);
  afterAll(() => running?.stop());

  return {
    get url(): string {
      return running.url;
    },
    output: (): string => running.output(),
    link: (key?: string, path = '/') => `${running.url}${path}${key ? `#key=${key}` : ''}`,
    /** Asks the API directly, and returns the operation's only field. */
    ask: (key: string, query: string) => clientFor(running.url, key).one(query),
  };
}
