import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INTEGER, PICOS } from '../../src/archive/column-types.js';
import { ParquetFile, readContents } from '../../src/archive/parquet-file.js';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { expectBooksInOrder } from '../support/books.js';
import { holdHead, holdLock } from '../support/locks.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { CANDOR, candor } from '../support/server-process.js';
import { createTenant, times } from '../support/tenant.js';
import { archive, countRows, DAY, duck, folderForTest } from './site.js';

const DATABASE_URL = await createMigratedDatabase();
const node = await useNode({ DATABASE_URL });

/** Ten auctions on each of two days, a month ago by the real clock. Each bills 1. */
async function withOldDays() {
  node.setTime(Date.now() - 31 * DAY);
  const tenant = await createTenant(node);
  const advertiserId = await tenant.advertiser('Ada', { bid: 2 });
  const slotSetId = await tenant.slotSet({ reservePrice: 1 });
  for (const daysAgo of [31, 30]) {
    node.setTime(Date.now() - daysAgo * DAY);
    await tenant.runAll(
      times(10, () => ({ slotSetId, query: 'shoes' })),
      'id',
    );
  }
  node.setTime();
  await tenant.mutate('updateTenant', { retentionDays: 7 });
  return { tenant, advertiserId, slotSetId };
}

function expectWaiting(events, count) {
  const WAITING = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event ~ '^(${events})$'`;
  return expect.poll(async () => (await query(DATABASE_URL, WAITING)).length).toBe(count);
}

const FILED = `SELECT count(*)::int AS entries, count(DISTINCT number)::int AS different, sum(amount) AS spend FROM '*/ledger.parquet'`;

async function expectAllArchived(tenant, folder, keptCount = 0) {
  expect(await duck(folder, tenant, FILED)).toEqual([{ entries: 20, different: 20, spend: '20' }]);
  expect(await countRows(node, tenant, ['auctions', 'ledger_entries'])).toEqual({
    auctions: keptCount,
    ledger_entries: keptCount,
  });
  expect(await expectBooksInOrder(node, tenant)).toBe(keptCount);
  expect(await tenant.spend('spend')).toEqual({ spend: `${20 + keptCount}` });
}

test('killed in each of its steps in turn, the command loses nothing and doubles nothing', async () => {
  const { tenant } = await withOldDays();
  const folder = folderForTest();
  const args = ['archive', folder, '--tenant', tenant.id];
  // Each lock stops it one step further on: closing, writing, handing over, and deleting.
  const stops = [null, 'LOCK paces', 'LOCK opening_balances', 'LOCK ledger_entries IN SHARE MODE'];
  const states = [];
  for (const statement of stops) {
    // Its start would wait for some of those locks too, so they are taken once it has come to the head.
    let lock = await holdHead(DATABASE_URL, tenant.id);
    const child = spawn(process.execPath, [CANDOR, ...args], { env: { DATABASE_URL } });
    await lock.waitForWaiters();
    if (statement) {
      const next = await holdLock(DATABASE_URL, tenant.id, statement);
      await lock.release();
      lock = next;
      await expectWaiting('relation', 1);
    }
    child.kill('SIGKILL');
    await once(child, 'exit');
    await lock.release();
    const files = readdirSync(join(folder, tenant.id), { recursive: true });
    const { auctions } = await countRows(node, tenant, ['auctions']);
    states.push([files.filter((name) => name.endsWith('/ledger.parquet')).length, auctions]);
    await expectBooksInOrder(node, tenant);
  }
  expect(states).toEqual([
    [0, 20],
    [0, 20],
    [1, 20],
    [2, 0],
  ]);

  const { code, stdout } = await candor(args, { DATABASE_URL });
  expect([code, stdout]).toEqual([0, `Test (${tenant.id}): 0 days archived, 21 rows deleted. No detail is left.\n`]);
  await expectAllArchived(tenant, folder);
});

test('an auction that takes up an old snapshot just before it would go keeps it', async () => {
  const { tenant, slotSetId } = await withOldDays();
  const folder = folderForTest();
  // Entries are deleted before it looks for unused snapshots. Having found this one, it waits for the head, in second place.
  const pause = await holdLock(DATABASE_URL, tenant.id, 'LOCK ledger_entries IN SHARE MODE');
  const archiving = archive(node, tenant, folder);
  await pause.waitForWaiters();
  const head = await holdHead(DATABASE_URL, tenant.id);
  const auction = tenant.run(slotSetId);
  await expectWaiting('transactionid|tuple', 1);
  await pause.release();
  await expectWaiting('transactionid|tuple', 2);
  await head.release();
  await Promise.all([auction, archiving]);
  await expectAllArchived(tenant, folder, 1);
});

test('auctions go on while it writes and hands over', async () => {
  const { tenant, slotSetId } = await withOldDays();
  const folder = folderForTest();
  const lock = await holdLock(DATABASE_URL, tenant.id, 'LOCK opening_balances');
  const archiving = archive(node, tenant, folder);
  await lock.waitForWaiters();
  await tenant.run(slotSetId);
  await expect(archive(node, tenant, folder)).rejects.toThrow('Another run of candor archive is writing to');
  await lock.release();
  await archiving;
  await expectAllArchived(tenant, folder, 1);
});

test('a day whose books are not in order stays, and so does one whose folder is taken or cannot be made', async () => {
  const [{ tenant }, sound] = [await withOldDays(), await withOldDays()];
  const folder = folderForTest();
  await rollUp(node.platform.database, tenant.id);
  const shift = (by) =>
    query(DATABASE_URL, `SELECT enter_tenant('${tenant.id}'); UPDATE bid_days SET clicks = clicks + ${by}`);
  await shift(1);
  const { code, stderr } = await candor(['archive', folder], { DATABASE_URL });
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/not in order: bid_days.*clicks is 1, but should be 0[^]*for 1 tenant\./),
  ]);
  await expectAllArchived(sound.tenant, folder);
  await shift(-1);

  const [day] = readdirSync(join(folder, sound.tenant.id))
    .filter((name) => name !== '.lock')
    .sort();
  const theirs = readFileSync(join(folder, sound.tenant.id, day, 'manifest.json'));
  mkdirSync(join(folder, tenant.id, day));
  writeFileSync(join(folder, tenant.id, day, 'manifest.json'), theirs);
  await expect(archive(node, tenant, folder)).rejects.toThrow('already holds other rows for that day');
  await expect(archive(node, tenant, join(folder, tenant.id, day, 'manifest.json'))).rejects.toThrow('not a directory');
  expect(await countRows(node, tenant, ['auctions'])).toEqual({ auctions: 20 });
});

test('reading a file back notices one wrong bit in an amount that no float could hold', async () => {
  const path = join(folderForTest(), 'amounts.parquet');
  const file = new ParquetFile(path, [
    ['number', INTEGER],
    ['payment', PICOS],
  ]);
  const amounts = [0x0102030405060708090a0b0c0d0e0fn, -1n, null];
  await file.add(amounts.map((amount, index) => [BigInt(index), amount]));
  const written = await file.finish();
  expect(await readContents(path, [INTEGER, PICOS])).toEqual(written);

  const bytes = readFileSync(path);
  bytes[bytes.indexOf(Buffer.from('0d0e0f', 'hex')) + 2] ^= 1;
  writeFileSync(path, bytes);
  expect(await readContents(path, [INTEGER, PICOS])).toEqual({
    rows: 3,
    sha256: expect.not.stringMatching(written.sha256),
  });
});
