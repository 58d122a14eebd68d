import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lockHead, queryHead } from '../../src/billing/head.js';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { startNode } from '../support/node.js';
import { createShardedIfPossible, query } from '../support/postgres.js';
import { candor } from '../support/server-process.js';
import { picos, total } from '../support/tenant.js';
import { createFixture, fillDerivedTables } from '../tenancy/fixture.js';
import { asSuperuser, citus, createTenantWhere, moveShard, placeOf } from './cluster.js';

let url: string;
let node: Awaited<ReturnType<typeof startNode>>;

/** A tenant with a market, and the calls that keep it busy. It notes all that it was answered. */
async function openSite(isWanted: (place) => boolean = () => true) {
  const tenant = await createTenantWhere(node, isWanted);
  const ada = await tenant.advertiser('Ada', { bid: 3, allowance: 'unlimited' });
  await tenant.advertiser('Bo', { bid: 2, allowance: 'unlimited', budget: 50 });
  await tenant.advertiser('Cy', { bid: 1, allowance: 'unlimited' });
  const slotSetId = await tenant.slotSet({ ctrs: ['0.5', '0.25'], mechanism: 'GSP' });
  const auctions = [];
  let edits = 0;
  async function search() {
    const auction = await tenant.run(slotSetId, { userId: randomUUID() }, 'id winners { payment clickToken }');
    auctions.push(auction);
    if (auctions.length % 5 === 0) await tenant.click(auction.winners[0].clickToken);
  }
  const changeBid = () => tenant.setBid(ada, 'shoes', 3 + (++edits % 5));
  const addAdvertiser = () => tenant.advertiser(randomUUID());
  const calls = [search, search, search, changeBid, addAdvertiser, () => rollUp(node.platform.database, tenant.id)];
  return { tenant, slotSetId, auctions, search, calls };
}

const MOST_CALLS = 20_000;

/** Repeats each call until `work` is over. Any call that fails, fails this. */
async function underLoad(calls: (() => Promise<unknown>)[], work: () => Promise<void>) {
  let isOver = false;
  const repeat = async (call) => {
    for (let count = 0; !isOver && count < MOST_CALLS; count++) await call();
  };
  const outcomes = await Promise.allSettled([work().finally(() => (isOver = true)), ...calls.map(repeat)]);
  expect(outcomes.filter(({ status }) => status === 'rejected')).toEqual([]);
}

describe.skipIf(!citus)('on the workers', () => {
  beforeAll(async () => {
    // So many that the tests' moves leave some on each worker.
    url = await createShardedIfPossible(8);
    node = await startNode({ DATABASE_URL: url });
  });
  afterAll(() => node.stop());

  test("a shard that is read directly shows only the entered tenant's rows, also after a move", async () => {
    const { tenant } = await createFixture(node);
    await fillDerivedTables(node, tenant);
    const { id } = await placeOf(url, tenant.id);
    const neighbour = await createTenantWhere(node, (place) => place.id === id);
    const tables = await query(url, 'SELECT logicalrelid::text AS name FROM pg_dist_partition');
    expect(tables.length).toBeGreaterThan(30);

    async function expectApart() {
      for (const { name } of tables) {
        const worker = await placeOf(url, tenant.id, name);
        const HERS = `SELECT FROM ${worker.shard} WHERE ${name === 'tenants' ? 'id' : 'tenant_id'} = '${tenant.id}' LIMIT 1`;
        const seenBy = async (viewer = '') =>
          (await query(worker.url, `SET candor.tenant_id = '${viewer}'; ${HERS}`)).length;
        const seen = [(await query(worker.url, HERS)).length, await seenBy(neighbour.id), await seenBy(tenant.id)];
        expect([name, ...seen]).toEqual([name, 0, 0, 1]);
      }
      const { url: workerUrl, shard } = await placeOf(url, tenant.id, 'slot_sets');
      const planting = `SET citus.enable_manual_changes_to_shards = on; SET candor.tenant_id = '${neighbour.id}';
        INSERT INTO ${shard} (tenant_id, id, name, market_version) VALUES ('${tenant.id}', gen_random_uuid(), 'x', 1)`;
      await expect(query(workerUrl, planting)).rejects.toThrow(/violates row-level security/);
      for (const statement of [`DELETE FROM auctions WHERE tenant_id = '${tenant.id}'`, 'TRUNCATE auctions']) {
        await expect(query(url, statement)).rejects.toThrow(/is not allowed/);
      }
    }
    await expectApart();
    await moveShard(url, tenant.id, 'block_writes');
    await expectApart();
  });

  test.each(['force_logical', 'block_writes'] as const)(
    'a shard moved under load with %s fails no request, and the books hold all that was answered',
    async (mode) => {
      const moving = await openSite();
      const from = await placeOf(url, moving.tenant.id);
      const sites = [moving, await openSite((place) => place.url !== from.url)];
      async function moreAuctions() {
        const goals = sites.map(({ auctions }) => auctions.length + 30);
        const isReached = () => sites.every(({ auctions }, index) => auctions.length >= goals[index]);
        await expect.poll(isReached).toBe(true);
      }
      await underLoad(
        sites.flatMap(({ calls }) => calls),
        async () => {
          await moreAuctions();
          await moveShard(url, moving.tenant.id, mode);
          await moreAuctions();
        },
      );

      expect((await placeOf(url, moving.tenant.id)).url).not.toBe(from.url);
      for (const { tenant, auctions } of sites) {
        const idsOf = (list) => list.map(({ id }) => id).sort();
        expect(idsOf(await tenant.all('auctions', 'id'))).toEqual(idsOf(auctions));
        const payments = auctions.flatMap(({ winners }) => winners.map(({ payment }) => payment));
        expect(picos((await tenant.spend('spend')).spend)).toBe(total(payments));
      }
      expect(await candor(['verify'], { DATABASE_URL: url })).toMatchObject({ code: 0, stderr: '' });
    },
  );

  test('the first auction after a move is answered, by a node that still has the tenant cached', async () => {
    const { tenant, search } = await openSite();
    await search();
    await moveShard(url, tenant.id, 'block_writes');
    await search();
    expect(await tenant.all('auctions', 'id')).toHaveLength(2);
  });

  test('a move waits for a transaction that has only locked the head, and starts a new timeline', async () => {
    const { tenant } = await openSite();
    const timeline = async () =>
      (await node.platform.database.read(tenant.id, (tx) => queryHead(tx, tenant.id))).timeline;
    const [before, from] = [await timeline(), await placeOf(url, tenant.id)];
    const { move } = await node.platform.database.hot.inTenant(
      tenant.id,
      async (tx) => {
        await lockHead(tx, tenant.id);
        const move = moveShard(url, tenant.id, 'block_writes');
        const WAITING = `SELECT FROM pg_stat_activity WHERE wait_event = 'advisory' AND datname = current_database()`;
        await expect.poll(() => query(asSuperuser(url), WAITING)).toHaveLength(1);
        expect(await placeOf(url, tenant.id)).toEqual(from);
        return { move };
      },
      'serve',
    );
    await move;
    expect(await timeline()).not.toBe(before);
  });

  test('an auction whose commit fails on its worker is not answered as sold', async () => {
    const { tenant, slotSetId, search } = await openSite();
    await search();
    const { url: workerUrl, shard } = await placeOf(url, tenant.id, 'auctions');
    const onWorker = (sql: string) =>
      query(
        asSuperuser(workerUrl),
        `SET citus.enable_ddl_propagation = off; SET citus.enable_manual_changes_to_shards = on; ${sql}`,
      );
    // A deferred trigger runs in the COMMIT, after the coordinator has had its answer.
    await onWorker(`
      CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(10); END';
      CREATE CONSTRAINT TRIGGER die AFTER INSERT ON ${shard} INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION die()`);
    // The first goes by the optimistic commit, and the second under the lock.
    for (let i = 0; i < 2; i++) await expect(tenant.run(slotSetId)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    await onWorker('DROP FUNCTION die CASCADE');
    await search();
    expect(await tenant.all('auctions', 'id')).toHaveLength(2);
  });
});
