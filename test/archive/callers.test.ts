import { rmSync } from 'node:fs';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { startNode, useNode } from '../support/node.js';
import { createShardedIfPossible, query } from '../support/postgres.js';
import { openShop } from '../support/shop.js';
import { actIn, createTenant, times } from '../support/tenant.js';
import { archive, countRows, DAY, folderForTest, HOUR, newFolder } from './site.js';

const DATABASE_URL = await createShardedIfPossible();
const node = await useNode({ DATABASE_URL });
const NOON = Date.parse('2026-05-01T12:00:00Z');
const MIDNIGHT = NOON + 12 * HOUR;

async function openStall(settings = {}) {
  node.setTime(NOON);
  const tenant = await createTenant(node);
  const advertiserId = await tenant.advertiser('Ada', { bid: 2 });
  const slotSetId = await tenant.slotSet({ reservePrice: 1, ...settings });
  await tenant.mutate('updateTenant', { retentionDays: 1 });
  return { tenant, advertiserId, slotSetId };
}

const refusalOf = (promise) =>
  promise.then(
    () => 'no refusal',
    ({ code, message }) => `${code} ${message.replace(/_[0-9a-f]{12}_/, '_')}`,
  );

describe('once a day is archived', async () => {
  const { tenant, advertiserId, slotSetId } = await openStall();
  const run = () =>
    tenant.runAll(
      times(3, () => ({ slotSetId, query: 'shoes' })),
      'id winners { charge { id } }',
    );
  const [old] = await run();
  const cursorOf = async (list, first) =>
    (await tenant.one(`{ ${list}(first: ${first}) { pageInfo { endCursor } } }`)).pageInfo.endCursor;
  const cursors = {
    auctions: await cursorOf('auctions', 1),
    ledger: await cursorOf('ledger', 1),
    auctionFeed: await cursorOf('auctionFeed', 2),
    caughtUp: await cursorOf('auctionFeed', 3),
  };
  node.setTime(NOON + 10 * DAY);
  const kept = await run();
  const folder = newFolder();
  afterAll(() => rmSync(folder, { recursive: true }));
  await archive(node, tenant, folder);
  const idsIn = async (list, args = '') =>
    (await tenant.one(`{ ${list}(first: 9, ${args}) { nodes { id } } }`)).nodes.map(({ id }) => id);

  test('an id says which files have it, and one that never existed is still null', async () => {
    expect(await refusalOf(tenant.find('auction', old.id, 'id'))).toBe(
      'GONE id: auction_1 is in the archive of 2026-05-01.',
    );
    expect(await tenant.find('auction', old.id.replace(/1$/, '99'), 'id')).toBe(null);
    const other = await createTenant(node);
    expect(await other.find('auction', old.id, 'id')).toBe(null);
  });

  test.each(['auctions', 'ledger', 'auctionFeed'])('an old cursor of %s is refused', async (list) => {
    expect(await refusalOf(idsIn(list, `after: "${cursors[list]}"`))).toMatch(
      /^GONE after: \w+_3 is in the archive of 2026-05-01/,
    );
  });

  test('a feed that had caught up goes on, and a new one starts with what is kept', async () => {
    const ids = kept.map(({ id }) => id);
    expect(await idsIn('auctionFeed', `after: "${cursors.caughtUp}"`)).toEqual(ids);
    expect(await idsIn('auctionFeed')).toEqual(ids);
  });

  test('a list gives the kept part of its range, and refuses a range without one', async () => {
    expect(await idsIn('auctions', `filter: { from: "2026-04-01", advertiserId: "${advertiserId}" }`)).toHaveLength(3);
    expect(await idsIn('ledger', 'from: "2026-04-01", to: "2026-05-02"')).toEqual([]);
    for (const ask of [
      idsIn('ledger', 'to: "2026-05-01"'),
      idsIn('auctions', 'filter: { before: "2026-05-02T00:00:00Z" }'),
      tenant.request('{ incentiveReport(filter: { to: "2026-05-01" }) { sample { auctionCount } } }'),
    ].map(refusalOf)) {
      expect(await ask).toMatch(/^GONE .*The days before 2026-05-02 are archived/);
    }
    expect(await tenant.one('{ incentiveReport { sample { auctionCount } } }')).toEqual({
      sample: { auctionCount: 3 },
    });
  });

  test.each(['auctions', 'ledger'])('an export of %s never passes a part off as the whole', async (name) => {
    const linesOf = async (search) => {
      const response = await tenant.get(`/export/${name}.csv${search}`);
      return response.ok ? (await response.text()).trim().split('\n').length - 1 : `status ${response.status}`;
    };
    expect(await Promise.all(['?from=2026-05-01', '?from=2026-05-02', ''].map(linesOf))).toEqual(['status 410', 3, 3]);
  });

  test('its charges can no longer be credited', async () => {
    const credit = tenant.mutate('creditCharge', { chargeId: old.winners[0].charge.id, reason: 'Late' });
    expect(await refusalOf(credit)).toMatch(/^GONE .* It can no longer be credited/);
  });

  test.each([
    ['tenant_hours', "UPDATE tenant_hours SET spend_micros = spend_micros + % WHERE day = '2026-05-01'"],
    [
      'advertiser_hours',
      "UPDATE advertiser_hours SET hour = timezone('UTC', timezone('UTC', hour) + % * interval '1 hour') WHERE day = '2026-05-01'",
    ],
    ['balances', "UPDATE balances SET spend_micros = spend_micros + % WHERE period = 'LIFETIME'"],
  ])('verify still finds a wrong row in %s', async (table, statement) => {
    const shift = (by) => query(DATABASE_URL, `SELECT enter_tenant('${tenant.id}'); ${statement.replace('%', by)}`);
    await shift('1');
    const { actual } = await expectBooksInOrder(node, tenant).catch((error) => error);
    await shift('-1');
    expect(actual).toContainEqual(expect.objectContaining({ table }));
    expect(await expectBooksInOrder(node, tenant)).toBe(3);
  });
});

test('nothing is archived until an admin asks, and only she can', async () => {
  const { tenant, advertiserId, slotSetId } = await openStall();
  await tenant.run(slotSetId);
  expect(await tenant.mutate('updateTenant', { retentionDays: null }, 'retentionDays')).toEqual({
    retentionDays: null,
  });
  node.setTime(NOON + 400 * DAY);
  expect(await archive(node, tenant, folderForTest())).toMatchObject({ days: [], reason: 'RETENTION' });
  const herself = await tenant.as('ADVERTISER', advertiserId);
  await expect(herself.mutate('updateTenant', { retentionDays: 1 })).rejects.toMatchObject({ code: 'FORBIDDEN' });
  await expect(tenant.mutate('updateTenant', { retentionDays: 0 })).rejects.toThrow(
    'Give at least 1, or null for ever.',
  );
});

test('the days that are asked for are kept whole', async () => {
  const { tenant, slotSetId } = await openStall();
  await tenant.run(slotSetId);
  await tenant.mutate('updateTenant', { retentionDays: 20 });
  const folder = folderForTest();
  node.setTime(MIDNIGHT + 20 * DAY - 1);
  expect((await archive(node, tenant, folder)).days).toEqual([]);
  node.setTime(MIDNIGHT + 20 * DAY);
  expect(await archive(node, tenant, folder)).toMatchObject({ days: ['2026-05-01'], reason: 'EMPTY' });
  expect(Object.values(await countRows(node, tenant))).toEqual(times(8, () => 0));
  // The same bids make the same snapshot, which has to be stored again.
  await tenant.run(slotSetId);
  expect(await expectBooksInOrder(node, tenant)).toBe(1);
  expect(await tenant.spend('spend')).toEqual({ spend: '2' });
});

test('a purchase finds its click for as long as it is taken, and afterwards is refused by name', async () => {
  node.setTime(NOON);
  const { tenant, tokenFor } = await openShop(node);
  await tenant.mutate('updateTenant', { retentionDays: 1 });
  await tenant.events({ clicks: [{ id: 'click', token: await tokenFor('lamp', 'Kim') }] });
  const buy = (id, atMs) =>
    tenant.events({
      purchases: [{ id, userId: 'Kim', occurredAt: new Date(atMs), items: [{ productId: 'lamp', unitPrice: 1e12 }] }],
    });
  const folder = folderForTest();

  node.setTime(NOON + 14 * DAY);
  expect(await archive(node, tenant, folder)).toMatchObject({ days: [], reason: 'ATTRIBUTION' });
  await buy('on the last day, and a week late', NOON + 7 * DAY);
  node.setTime(NOON + 15 * DAY);
  expect((await archive(node, tenant, folder)).days).toEqual(['2026-05-01']);
  expect(await refusalOf(buy('too late', NOON + 7 * DAY))).toMatch(
    /^BAD_USER_INPUT .* archived.* 2026-05-08T12:00:00.001Z on.*"too late"/,
  );
  await buy('after the window', NOON + 7 * DAY + 1);
  await expectBooksInOrder(node, tenant);

  node.setTime(NOON + 16 * DAY);
  expect((await archive(node, tenant, folder)).days).toEqual(['2026-05-08']);
  expect(await tenant.spend('orders sales')).toEqual({ orders: 1, sales: '1000000000000' });
  expect(await countRows(node, tenant, ['auctions', 'clicks'])).toEqual({ auctions: 0, clicks: 0 });
});

// Last, because the lifetime then counts for the whole database.
test('a day waits for the tokens of the node that gave them the longest life, and no token revives a closed day', async () => {
  const { tenant, slotSetId } = await openStall({ billing: 'PER_CLICK' });
  const early = await tenant.run(slotSetId);
  node.setTime(NOON + DAY - 1);
  await tenant.click(early.winners[0].clickToken);
  const folder = folderForTest();
  node.setTime(NOON + 9 * DAY);
  expect((await archive(node, tenant, folder)).days).toEqual(['2026-05-01']);

  const patient = await startNode({ DATABASE_URL, CANDOR_CLICK_TOKEN_SECONDS: `${30 * 86_400}` });
  onTestFinished(patient.stop);
  patient.setTime(NOON + 9 * DAY);
  const there = actIn(patient.url, tenant.id, tenant.key);
  const again = await there.find('auction', early.id, 'winners { clickToken }');
  await expect(there.click(again.winners[0].clickToken)).rejects.toThrow('The token expired');

  const { winners } = await there.run(slotSetId);
  node.setTime(NOON + 45 * DAY);
  expect(await archive(node, tenant, folder)).toMatchObject({ keptFrom: '2026-05-10', reason: 'TOKENS' });
  const click = { id: 'late', token: winners[0].clickToken, occurredAt: new Date(NOON + 38 * DAY) };
  expect(await tenant.events({ clicks: [click] })).toMatchObject({ recorded: 1, charged: '1' });
});
