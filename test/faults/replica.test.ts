import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { startNode } from '../support/node.js';
import { freePort, query } from '../support/postgres.js';
import { createSandbox, findProgram } from '../support/system-programs.js';
import { createTenant, times } from '../support/tenant.js';

const baseBackup = findProgram('pg_basebackup');

/** A primary and its streaming replica. */
async function startPair() {
  const sandbox = createSandbox();
  onTestFinished(sandbox.remove);
  const program = (name) => join(dirname(baseBackup), name);
  async function serve(folder, port) {
    const url = `postgresql://postgres@127.0.0.1:${port}/postgres`;
    const stop = await sandbox.serve(
      url,
      program('postgres'),
      '-D',
      folder,
      '-p',
      `${port}`,
      '-h',
      '127.0.0.1',
      '-k',
      '',
    );
    return { url, port, stop };
  }
  sandbox.run(program('initdb'), ...'-D primary -U postgres -A trust -E UTF8 --locale=C --no-sync'.split(' '));
  const primary = await serve('primary', await freePort());
  sandbox.run(baseBackup, '-d', primary.url, '-D', 'replica', '-R', '--checkpoint=fast', '--no-sync');
  return { primary, replica: await serve('replica', await freePort()), serve };
}

test.skipIf(!baseBackup)('no cache outlives the promotion of a replica that lacks the last changes', async () => {
  const { primary, replica, serve } = await startPair();
  const nodes = await Promise.all(times(2, () => startNode({ DATABASE_URL: primary.url })));
  for (const node of nodes) onTestFinished(node.stop);
  const tenant = await createTenant(nodes[0]);
  const [id, otherId] = [await tenant.advertiser('A', { bid: 1 }), await tenant.advertiser('B')];
  const slotSetId = await tenant.slotSet({ mechanism: 'FIRST_PRICE' });
  const priceOn = async (node) => (await tenant.on(node).run(slotSetId)).winners[0].pricePerClick;
  await expect.poll(() => query(replica.url, 'SELECT FROM slot_sets')).toHaveLength(1);
  await replica.stop();

  // These are lost: a bid, a key, and an auction.
  await tenant.setBid(id, 'shoes', 9);
  const lostKey = await tenant.as('ANALYST');
  await lostKey.request('{ viewer { role } }');
  expect(await priceOn(nodes[0])).toBe('9');
  await primary.stop();
  await query((await serve('replica', primary.port)).url, 'SELECT pg_promote()');

  // The other node takes the head to the very numbers that the first one remembers.
  const elsewhere = tenant.on(nodes[1]);
  await expect.poll(async () => (await elsewhere.send('{ slotSets { nodes { id } } }')).errors).toBeUndefined();
  for (const amount of [1, 2]) await elsewhere.setBid(otherId, 'hats', amount);
  expect(await priceOn(nodes[1])).toBe('1');

  expect(await priceOn(nodes[0])).toBe('1');
  await expect.poll(async () => (await lostKey.send('{ viewer { role } }')).status).toBe(401);
  expect(await expectBooksInOrder(nodes[0], tenant)).toBe(2);
});

test.skipIf(!baseBackup)(
  'history and reports come from a streaming replica, and from the primary when it is gone',
  async () => {
    const { primary, replica } = await startPair();
    const node = await startNode({ DATABASE_URL: primary.url, CANDOR_REPLICA_URL: replica.url });
    onTestFinished(node.stop);
    const tenant = await createTenant(node);
    await tenant.advertiser('A', { bid: 1, budget: 3 });
    const slotSetId = await tenant.slotSet({ mechanism: 'FIRST_PRICE' });
    const seen = async () => {
      const data = await tenant.request(
        '{ spendReport { spend } auctions { nodes { id } } incentiveReport { sample { auctionCount } } }',
      );
      return [Number(data.spendReport.spend), data.auctions.nodes.length, data.incentiveReport.sample.auctionCount];
    };
    await tenant.run(slotSetId);
    await expect.poll(seen).toEqual([1, 1, 1]);

    await query(replica.url, 'SELECT pg_wal_replay_pause()');
    await expect
      .poll(() => query(replica.url, 'SELECT pg_get_wal_replay_pause_state() AS state'))
      .toEqual([{ state: 'paused' }]);
    const auction = await tenant.run(slotSetId);
    expect(await seen()).toEqual([1, 1, 1]);
    // What must be current is: the auction just answered, a budget, and an advertiser whom the replica does not know yet.
    expect(
      await tenant.one(
        'query ($id: ID!) { auction(id: $id) { winners { advertiser { budget { remaining } } } } }',
        auction,
      ),
    ).toEqual({
      winners: [{ advertiser: { budget: { remaining: '1' } } }],
    });
    expect(await tenant.spend('spend', { advertiserId: await tenant.advertiser('New') })).toEqual({ spend: '0' });

    // This export starts on the primary, for the same reason, and must not end where the replica does.
    const lateId = await tenant.advertiser('Late', { bid: 2, keyword: 'hats' });
    await tenant.run(slotSetId, { query: 'hats' });
    expect(await (await tenant.get(`/export/ledger.csv?advertiserId=${lateId}`)).text()).toContain('Late,hats');

    await replica.stop();
    expect(await seen()).toEqual([4, 3, 3]);
  },
);
