import { readFileSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { holdHead } from '../support/locks.js';
import { createShardedIfPossible, query, startPrivatePostgres } from '../support/postgres.js';
import { candor, startServerProcess } from '../support/server-process.js';
import { createTenant, times, total } from '../support/tenant.js';

// The tests that fail PostgreSQL itself need one of their own. Those that fail only Candor use the run's, which may be Citus.
const postgres = await startPrivatePostgres();
afterAll(postgres.stop);
const sparedUrl = await createShardedIfPossible();
const FUNDS = 100_000;

async function serve(DATABASE_URL) {
  const server = await startServerProcess({ env: { DATABASE_URL } });
  onTestFinished(async () => void (await server.stop('SIGKILL')));
  return server;
}

const statusOf = async ({ url }, path) => (await fetch(url + path)).status;

/**
 * Sixteen callers who run auctions, click them and top her funds up until the server fails them. Each auction and click
 * costs the reserve of 1. Her campaign is paced, but her bid is too high for that to cost her a slot.
 */
async function startLoad(server) {
  const tenant = await createTenant(server, { prepaid: true });
  const advertiserId = await tenant.advertiser('A');
  await tenant.topUp(advertiserId, FUNDS);
  await tenant.campaign(advertiserId, { bid: 60_000, budget: [FUNDS, 'LIFETIME'], endsOn: '9999-12-31' });
  const slotSets = [];
  for (const billing of ['PER_IMPRESSION', 'PER_CLICK'])
    slotSets.push(await tenant.slotSet({ mechanism: 'GSP', reservePrice: 1, billing }));
  const searches = [];
  const failures = Promise.all(
    times(16, async () => {
      while (searches.length < 20_000) {
        const search = {
          input: { slotSetId: slotSets[searches.length % 2], query: 'shoes', requestId: `r${searches.length}` },
          topUp: searches.length % 20 === 0 && { advertiserId, amount: 1, requestId: `t${searches.length}` },
        };
        searches.push(search);
        try {
          search.auction = await tenant.run(search.input.slotSetId, search.input);
          search.click = await tenant.click(search.auction.winners[0].clickToken);
          if (search.topUp) await tenant.mutate('topUpFunds', search.topUp, 'id', 'FundsInput');
        } catch (error) {
          return error.code;
        }
      }
    }),
  );
  await expect.poll(() => searches.length).toBeGreaterThan(200);
  return { tenant, searches, failures };
}

async function expectNothingLostOrDoubled(DATABASE_URL, tenant, searches) {
  const stored = new Map(
    (await tenant.all('auctions', 'id winners { clicked }')).map(({ id, winners }) => [id, winners[0].clicked]),
  );
  expect(searches.filter(({ auction }) => auction && !stored.has(auction.id))).toEqual([]);
  expect(searches.filter(({ auction, click }) => click && !stored.get(auction.id))).toEqual([]);

  // Whether it was answered or not, everything is sent again.
  await Promise.all(
    searches.map(async ({ input, auction, click, topUp }) => {
      if (topUp) await tenant.mutate('topUpFunds', topUp, 'id', 'FundsInput');
      const again = await tenant.run(input.slotSetId, input);
      const clickAgain = await tenant.click(again.winners[0].clickToken);
      if (auction) expect(again).toEqual(auction);
      if (click) expect(clickAgain).toEqual({ charged: '0', duplicate: true });
    }),
  );
  const count = searches.length;
  expect(await tenant.spend('spend impressions clicks')).toEqual({
    spend: `${count}`,
    impressions: count,
    clicks: count,
  });
  const { nodes } = await tenant.one(
    '{ advertisers(first: 1) { nodes { funds campaigns(first: 2) { nodes { pace { spent history { nodes { at } } } } } } } }',
  );
  const [{ funds, campaigns }] = nodes;
  expect(Number(funds)).toBe(FUNDS + searches.filter(({ topUp }) => topUp).length - count);
  const { spent, history } = campaigns.nodes.find(({ pace }) => pace).pace;
  expect([Number(spent), history.nodes.length > 0]).toEqual([count, true]);
  expect(await candor(['verify', '--tenant', tenant.id], { DATABASE_URL })).toMatchObject({ code: 0 });
}

test('kill -9 of the server under load loses nothing that was answered, and retries charge nothing twice', async () => {
  const server = await serve(sparedUrl);
  const { tenant, searches, failures } = await startLoad(server);
  await server.stop('SIGKILL');
  await failures;
  await expectNothingLostOrDoubled(sparedUrl, tenant.on(await serve(sparedUrl)), searches);
});

test('nor does kill -9 of PostgreSQL; meanwhile the server says UNAVAILABLE, and it recovers by itself', async () => {
  const server = await serve(postgres.url);
  const { tenant, searches, failures } = await startLoad(server);
  await postgres.kill9();
  expect(new Set(await failures)).toEqual(new Set(['UNAVAILABLE']));
  for (const operation of [
    '{ spendReport { spend } }',
    'mutation { createAdvertiser(input: { name: "B" }) { id } }',
    '{ incentiveReport { __typename } }',
  ]) {
    await expect(tenant.request(operation)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
  }
  expect([await statusOf(server, '/readyz'), await statusOf(server, '/healthz')]).toEqual([503, 200]);

  await expect.poll(server.log).toMatch(/"level":"error".*ECONNREFUSED/);

  await postgres.start();
  await expect.poll(() => statusOf(server, '/readyz')).toBe(200);
  await expectNothingLostOrDoubled(postgres.url, tenant, searches);
});

function signalAll(pids, signal) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      // A backend may have ended since it was listed.
      if (error.code !== 'ESRCH') throw error;
    }
  }
}

// It finds PostgreSQL's processes in /proc.
test.runIf(process.platform === 'linux')(
  'a database that freezes, and so refuses nothing, gives UNAVAILABLE too',
  async () => {
    const server = await serve(postgres.url);
    const { tenant, searches, failures } = await startLoad(server);
    const [{ pidFile }] = await query(postgres.url, `SELECT pg_read_file('postmaster.pid') AS "pidFile"`);
    const postmaster = parseInt(pidFile);
    process.kill(postmaster, 'SIGSTOP');
    const backends = readFileSync(`/proc/${postmaster}/task/${postmaster}/children`, 'utf8')
      .trim()
      .split(' ')
      .map(Number);
    try {
      signalAll(backends, 'SIGSTOP');
      expect(new Set(await failures)).toEqual(new Set(['UNAVAILABLE']));
      expect(await statusOf(server, '/readyz')).toBe(503);
    } finally {
      signalAll([postmaster, ...backends], 'SIGCONT');
    }
    await expect.poll(() => statusOf(server, '/readyz')).toBe(200);
    await expectNothingLostOrDoubled(postgres.url, tenant, searches);
  },
);

test('SIGTERM answers what is in flight before the server exits', async () => {
  const server = await serve(sparedUrl);
  const tenant = await createTenant(server);
  await tenant.advertiser('A', { bid: 1 });
  const slotSetId = await tenant.slotSet({ mechanism: 'FIRST_PRICE' });
  const lock = await holdHead(sparedUrl, tenant.id);
  const inFlight = Promise.all(times(20, () => tenant.run(slotSetId)));
  await expect.poll(async () => (await tenant.get('/metrics')).text()).toContain('candor_queue_size 20');

  const exitCode = server.stop('SIGTERM');
  await expect.poll(() => statusOf(server, '/healthz').catch(() => 'closed')).toBe('closed');
  await lock.release();
  expect(total((await inFlight).map(({ winners }) => winners[0].payment))).toBe(total(['20']));
  expect(await exitCode).toBe(0);
});
