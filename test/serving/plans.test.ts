// A connection keeps the plans of its commits, so they must stay right while the tables grow.
import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { startNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { createTenant, times } from '../support/tenant.js';

const CLICKS = 100;
const ROUNDS = 4;

const READS = `
  SELECT relname AS name, n_tup_ins::int AS stored, (seq_tup_read + (
    SELECT sum(idx_tup_read) FROM pg_stat_user_indexes AS index WHERE index.relid = tables.relid))::int AS read
  FROM pg_stat_user_tables AS tables WHERE relname IN ('auctions', 'clicks', 'ledger_entries')`;

test.each([
  ['was made for empty tables', 'SELECT 1'],
  // As when other databases' changes make PostgreSQL drop every plan.
  ['is made anew on old statistics', 'ALTER FUNCTION event_facts COST 100'],
  ['is made anew on new statistics', 'ANALYZE'],
])("a click reads none of the others' rows, if its plan %s", async (_, beforeEachRound) => {
  const url = await createMigratedDatabase();
  const node = await startNode({ DATABASE_URL: url });
  const tenant = await createTenant(node);
  await tenant.advertiser('Ada', { bid: 1 });
  const slotSetId = await tenant.slotSet({ billing: 'PER_CLICK' });
  await query(url, 'VACUUM ANALYZE');

  for (const count of [1, ...times(ROUNDS, () => CLICKS)]) {
    await query(url, beforeEachRound);
    const searches = times(count, () => ({ slotSetId, query: 'shoes', userId: randomUUID() }));
    const auctions = await tenant.runAll(searches, 'winners { clickToken }');
    await tenant.events({
      clicks: auctions.map(({ winners }) => ({ id: randomUUID(), token: winners[0].clickToken })),
    });
  }
  // A connection reports its counts when it ends.
  await node.stop();
  const stored = 1 + ROUNDS * CLICKS;
  await expect.poll(() => query(url, READS)).toMatchObject(times(3, () => ({ stored })));

  // Rolling up reads each row a few times.
  expect((await query(url, READS)).filter(({ read }) => read > 20 * stored)).toEqual([]);
});
