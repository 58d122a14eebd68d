import { readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, inject, test } from 'vitest';
import { clientFor } from '../support/api.js';
import { createDatabase, createShardedIfPossible, query } from '../support/postgres.js';
import { candor, startServerProcess } from '../support/server-process.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const { citus } = inject('postgres');
// A distributed database has been migrated already, so only on plain PostgreSQL do the nodes race to do it.
const env = { DATABASE_URL: await (citus ? createShardedIfPossible() : createDatabase()) };
const servers = await Promise.all(times(2, () => startServerProcess({ env })));
afterAll(() => Promise.all(servers.map((server) => server.stop())));

test.skipIf(citus)('started at the same moment, they run each migration once', async () => {
  const applied = await query(env.DATABASE_URL, 'SELECT migration_name FROM _prisma_migrations ORDER BY 1');
  expect(applied.map((row) => row.migration_name)).toEqual(
    readdirSync('prisma/migrations').filter((name) => /^\d/.test(name)),
  );
});

test('under auctions, clicks, edits and credits on both, no budget is overrun and no request fails', async () => {
  const tenant = await createTenant(servers[0]);
  const ids = await Promise.all(
    times(6, (i) => tenant.advertiser(`a${i}`, { bid: 2 + i, budget: '40.5', allowance: [9, 'LIFETIME'] })),
  );
  const slotSets = await Promise.all(
    ['PER_IMPRESSION', 'PER_CLICK'].map((billing) =>
      tenant.slotSet({ ctrs: [0.5, 0.3, 0.2], reservePrice: 1, billing }),
    ),
  );

  await Promise.all(
    times(24, async (caller) => {
      const client = tenant.on(servers[caller % 2]);
      for (let round = 0; round < 25; round++) {
        const { winners } = await client.run(slotSets[round % 2], {}, 'winners { clickToken charge { id amount } }');
        if (winners[0] && round % 4 === 1) await client.click(winners[0].clickToken);
        if (round === 2 && Number(winners[0]?.charge.amount) > 0)
          await client.mutate('creditCharge', { chargeId: winners[0].charge.id, reason: 'Test' });
        if (round % 8 === caller % 8)
          await client.setBid(ids[(caller + round) % 6], 'shoes', 2 + ((caller * round) % 7));
      }
    }),
  );

  const lines = (await tenant.spend('byAdvertiser { nodes { spend withinAllowance } }')).byAdvertiser.nodes;
  // Slots that are held and never clicked can keep someone from spending all her allowance.
  expect(Math.max(...lines.map(({ withinAllowance }) => Number(withinAllowance)))).toBe(9);
  expect(Math.max(...lines.map(({ spend }) => Number(spend)))).toBeLessThanOrEqual(40.5);
  // Each has run into her budget: what is left, less what is held for slots not clicked, cannot pay the reserve.
  expect((await tenant.run(slotSets[1])).winners).toEqual([]);
  expect(await candor(['verify'], env)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('601 auctions replayed'),
  });
});

test('a bid changed on one decides the very next auction on the other', async () => {
  const tenant = await createTenant(servers[0]);
  const [id, slotSetId] = [await tenant.advertiser('A'), await tenant.slotSet()];
  await tenant.advertiser('B', { bid: 5 });
  for (let round = 0; round < 10; round++) {
    await tenant.setBid(id, 'shoes', round % 2 ? 9 : 1);
    expect(namesOf(await tenant.on(servers[1]).run(slotSetId))).toEqual([round % 2 ? 'A' : 'B']);
  }
});

test('a key revoked on one is refused on the other a second later, though it was in use there', async () => {
  const tenant = await createTenant(servers[0]);
  const { key, apiKey } = await tenant.mutate('createApiKey', { role: 'PUBLISHER' }, 'key apiKey { id }');
  const status = async () => (await clientFor(servers[1].url, key).send('{ viewer { role } }')).status;
  expect(await status()).toBe(200);
  await tenant.request('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', apiKey);
  const oneSecond = sleep(1000, 'over');
  while ((await Promise.race([oneSecond, status()])) !== 'over') await sleep(20);
  expect(await status()).toBe(401);
});
