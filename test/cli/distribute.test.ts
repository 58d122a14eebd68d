import { expect, test } from 'vitest';
import { createDatabase, query } from '../support/postgres.js';
import { candor } from '../support/server-process.js';

test('without Citus it refuses, and leaves the database as it was', async () => {
  const url = await createDatabase();
  expect(await candor(['distribute'], { DATABASE_URL: url })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('The database has no Citus'),
  });
  expect(await query(url, `SELECT FROM pg_tables WHERE schemaname = 'public'`)).toEqual([]);
});

test.each([
  [[], 'The embedded database cannot be distributed'],
  [['--shards', '0'], '--shards: Give a whole number'],
  [['--shards', '1e3'], '--shards: Give a whole number'],
])('with %j and no DATABASE_URL it says: %s', async (args, message) => {
  expect(await candor(['distribute', ...args])).toMatchObject({ code: 1, stderr: expect.stringContaining(message) });
});
