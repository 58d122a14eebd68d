import { expect, test } from 'vitest';
import { holdHead, holdLock } from '../support/locks.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const node = await useNode({ DATABASE_URL: await createMigratedDatabase(), CANDOR_LOG_LEVEL: 'silent' });

async function openSite() {
  const tenant = await createTenant(node);
  await tenant.advertiser('A', { bid: 1, keyword: '+shoes' });
  const slotSetId = await tenant.slotSet({ mechanism: 'FIRST_PRICE' });
  await tenant.run(slotSetId);
  return { ...tenant, search: (text = 'shoes') => tenant.run(slotSetId, { query: text }) };
}

const [blockers, sites] = [await Promise.all(times(2, openSite)), await Promise.all(times(4, openSite))];

/** Holds the first commits up until all the searches are waiting, so that those go together. */
async function startTogether(queries) {
  const lock = await holdLock(node.databaseUrl, sites[0].id, 'LOCK TABLE auctions IN SHARE MODE');
  const first = [];
  for (const blocker of blockers) await lock.waitForWaiters(first.push(blocker.search()));
  const answers = sites.map((site, index) => site.search(queries[index]).then(namesOf, ({ code }) => code));
  const metrics = async () => (await fetch(`${node.url}/metrics`)).text();
  await expect.poll(metrics).toContain(`candor_queue_size ${blockers.length + sites.length}`);
  await lock.release();
  await Promise.all(first);
  return answers;
}

test("several tenants' auctions go in one transaction, each under its own tenant", async () => {
  await query(
    node.databaseUrl,
    `
    CREATE TABLE transactions (id xid8);
    CREATE FUNCTION note_transaction() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS
      'BEGIN INSERT INTO transactions VALUES (pg_current_xact_id()); RETURN NULL; END';
    CREATE TRIGGER noting AFTER INSERT ON auctions EXECUTE FUNCTION note_transaction()`,
  );
  expect(await Promise.all(await startTogether([]))).toEqual(times(4, () => ['A']));
  const sizes = await query(node.databaseUrl, 'SELECT count(*)::int FROM transactions GROUP BY id ORDER BY 1');
  expect(sizes).toEqual([{ count: 1 }, { count: 1 }, { count: 4 }]);
  for (const site of sites) expect((await site.spend()).spend).toBe('2');
});

test('a tenant whose head is locked is skipped, and commits once it is free', async () => {
  const lock = await holdHead(node.databaseUrl, sites[0].id);
  const [stuck, ...others] = await startTogether([]);
  expect(await Promise.all(others)).toEqual(times(3, () => ['A']));
  await lock.waitForWaiters();
  await lock.release();
  expect(await stuck).toEqual(['A']);
});

test("one tenant's fault is not the others'", async () => {
  await query(node.databaseUrl, `ALTER TABLE auctions ADD CHECK (query <> 'cursed shoes')`);
  const answers = await startTogether(['shoes', 'cursed shoes']);
  expect(await Promise.all(answers)).toEqual([['A'], 'INTERNAL_SERVER_ERROR', ['A'], ['A']]);
  const counts = await Promise.all(sites.map(async (site) => (await site.all('auctions', 'id')).length));
  expect(counts).toEqual([4, 3, 4, 4]);
});
