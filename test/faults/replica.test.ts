import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startNode } from '../support/node.js';
import { freePort, query } from '../support/postgres.js';
import { createSandbox, findProgram } from '../support/system-programs.js';
import { createTenant } from '../support/tenant.js';

const baseBackup = findProgram('pg_basebackup');

test.skipIf(!baseBackup)(
  'history and reports come from a streaming replica, and from the primary when it is gone',
  async () => {
    const sandbox = createSandbox();
    onTestFinished(sandbox.remove);
    const program = (name) => join(dirname(baseBackup), name);
    async function serve(folder) {
      const port = await freePort();
      const url = `postgresql://postgres@127.0.0.1:${port}/postgres`;
      return {
        url,
        stop: await sandbox.serve(url, program('postgres'), '-D', folder, '-p', `${port}`, '-h', '127.0.0.1', '-k', ''),
      };
    }
    sandbox.run(
      program('initdb'),
      '-D',
      'primary',
      '-U',
      'postgres',
      '-A',
      'trust',
      '-E',
      'UTF8',
      '--locale=C',
      '--no-sync',
    );
    const primary = await serve('primary');
    sandbox.run(baseBackup, '-d', primary.url, '-D', 'replica', '-R', '--checkpoint=fast', '--no-sync');
    const replica = await serve('replica');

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
    await expect.poll(seen, { timeout: 30_000 }).toEqual([1, 1, 1]);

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
