import { expect, test } from 'vitest';
import { verifyTenant } from '../../src/analysis/verify.js';
import { withClient } from '../../src/db/connection.js';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { enterAsOperator } from '../../src/tenants/tenants.js';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { createShardedIfPossible, query } from '../support/postgres.js';
import { candor } from '../support/server-process.js';
import { openShop } from '../support/shop.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode({ DATABASE_URL: await createShardedIfPossible() });

// What an owner who means to tamper would do first.
for (const table of ['auctions', 'ledger_entries', 'snapshots', 'offers', 'slot_set_versions', 'attributions']) {
  await withClient(node.databaseUrl, async (client) => {
    await client.query('SET citus.enable_unsafe_triggers = on');
    await client.query(`ALTER TABLE ${table} DISABLE TRIGGER append_only`);
  });
}

function tamper(tenant, statement) {
  const own = `${statement.includes('WHERE') ? 'AND' : 'WHERE'} tenant_id = '${tenant.id}'`;
  return query(node.databaseUrl, `BEGIN; SELECT enter_tenant('${tenant.id}'); ${statement} ${own}; COMMIT`);
}

async function faultsOf(tenant) {
  const { faults } = await verifyTenant(await enterAsOperator(node.platform, tenant.id, []), {});
  return faults.map(({ table, row, problem }) => `${table} ${row}: ${problem}`);
}

/** Three auctions that are rolled up and one that is not, each with one charge of 1; then a credit, entry 5. */
async function tamperedTenant(statement) {
  node.setTime('2026-06-01T12:00:00Z');
  const tenant = await createTenant(node);
  await tenant.advertiser('A', { bid: 2, allowance: '0.25' });
  await tenant.advertiser('B', { bid: 1 });
  const slotSetId = await tenant.slotSet({ mechanism: 'GSP' });
  await tenant.runAll(times(3, () => ({ slotSetId, query: 'shoes' })));
  await expectBooksInOrder(node, tenant);
  node.setTime('2026-06-02T12:00:00Z');
  const { winners } = await tenant.run(slotSetId, {}, 'winners { charge { id } }');
  await tenant.mutate('creditCharge', { chargeId: winners[0].charge.id, reason: 'Test' });
  await tamper(tenant, statement);
  return tenant;
}

test.each([
  [
    `UPDATE balances SET spend_micros = 1 WHERE period = 'MONTH'`,
    /^balances advertiser_id .*, period MONTH: spend_micros is 1, but should be 3000000$/,
  ],
  ['DELETE FROM tenant_hours', /^tenant_hours day 2026-06-01, hour .*: spend_micros is missing/],
  ['UPDATE advertiser_hours SET clicks = 9', /^advertiser_hours .*: clicks is 9, but should be 0$/],
  [`UPDATE bid_days SET day = '2026-05-01'`, /^bid_days day 2026-05-01, .* should be absent/],
  ['UPDATE slot_days SET impressions = 2', /^slot_days .* slot 1: impressions is 2, but should be 3$/],
  [
    'UPDATE welfare_hours SET welfare_picos = welfare_picos + 1',
    /^welfare_hours .* mechanism GSP: welfare_picos is 6000000000001/,
  ],
  [
    'UPDATE ledger_entries SET amount_micros = 1000001 WHERE number = 4',
    /^auctions number 4 .*ledger entry 4: stored 1.000001 due/,
  ],
  [
    'UPDATE ledger_entries SET within_allowance_micros = 0 WHERE number = 4',
    /ledger entry 4, within the allowance: stored 0; replayed 0.25/,
  ],
  [
    'UPDATE ledger_entries SET amount_micros = -2000000 WHERE number = 5',
    /^ledger_entries number 5: it credits more than entry 4/,
  ],
  ['UPDATE ledger_entries SET auction_number = 1 WHERE number = 4', /^ledger_entries number 4: it does not belong/],
  ['DELETE FROM ledger_entries WHERE number = 2', /^ledger_entries number 2: it is missing$/],
  ['DELETE FROM ledger_entries WHERE number = 5', /^ledger_entries number 5: it is missing$/],
  ['UPDATE heads SET auction_count = 3', /^auctions number 4: it lies beyond the head$/],
  [
    'UPDATE auctions SET payments_picos = ARRAY[5] WHERE number = 4',
    /^auctions number 4 .*slot 1: stored .* at 0.000000000005/,
  ],
  ['UPDATE snapshots SET amounts_micros = ARRAY[2000000, 999999]', /^auctions number 1 .*snapshot: stored/],
  ['DELETE FROM snapshots', /^auctions number 1 .*snapshot or slot set version is missing/],
  [`UPDATE auctions SET mechanism = 'X' WHERE number = 4`, /^auctions number 4 .*cannot be replayed/],
])('after %s, the row is named', async (statement, fault) => {
  expect(await faultsOf(await tamperedTenant(statement))).toContainEqual(expect.stringMatching(fault));
});

test.each([
  ['UPDATE products SET is_promoted = false', /^bids id .*not marked as promoted/],
  ['UPDATE clicks SET auction_number = 2', /^clicks id .*no such click in auction 2/],
  [`UPDATE ledger_entries SET is_repeat = true WHERE kind = 'CLICK'`, /^clicks id .*no such click in auction 1/],
  ['UPDATE purchase_lines SET click_id = NULL', /^purchase_lines purchase .*line 1: it goes to click none/],
  ['UPDATE purchase_lines SET amount_micros = 1', /^attributions auction 1, .*off by 0 orders, 4999999 micros/],
  ['DELETE FROM attributions', /^attributions auction 1, .*off by -1 orders/],
  [`UPDATE ledger_entries SET amount_micros = 1 WHERE kind = 'VIEW'`, /^auctions number 1 .*stored 0.000001 due/],
  ['UPDATE bid_days SET sales_micros = 1', /^bid_days .*sales_micros is 1, but should be 5000000$/],
  ['UPDATE term_days SET orders = 2', /^term_days .*query light.*orders is 2, but should be 1$/],
  ['UPDATE offers SET amount_micros = 7', /^auctions number 1 .*snapshot: stored/],
  ['DELETE FROM offers', /^auctions number 1 .*snapshot or slot set version is missing/],
  ['DELETE FROM sightings', /^sightings .*stretch 0: bids is missing/],
  ['DELETE FROM unsold_days', /^unsold_days .*query sofa: searches is missing/],
])('in a shop, after %s, the row is named', async (statement, fault) => {
  const { tenant, slotSetId, offer } = await openShop(node);
  const [{ clickToken: token }] = (await offer(['lamp'], { query: 'light', userId: 'Ann' })).winners;
  const purchases = [{ id: 'order', userId: 'Ann', items: [{ productId: 'lamp', unitPrice: 5 }] }];
  await tenant.events({ views: [{ id: 'view', token }], clicks: [{ id: 'click', token }], purchases });
  await tenant.run(slotSetId, { query: 'sofa' });
  await rollUp(node.platform.database, tenant.id);
  await tamper(tenant, statement);
  expect(await faultsOf(tenant)).toContainEqual(expect.stringMatching(fault));
});

test('the command exits with 1 and names the row, for the range that holds it; so does the API', async () => {
  const tenant = await tamperedTenant('UPDATE auctions SET welfare_picos = 0 WHERE number = 4');
  await rollUp(node.platform.database, tenant.id);
  const verify = (...range) => candor(['verify', '--tenant', tenant.id, ...range], { DATABASE_URL: node.databaseUrl });
  expect(await Promise.all([verify(), verify('--to', '2026-06-01')])).toMatchObject([
    { code: 1, stdout: expect.stringMatching(/auctions, number 4 \(auction_\w+\): welfare: stored 0; replayed 2/) },
    { code: 0, stdout: expect.stringContaining('3 auctions replayed, all in order') },
  ]);
  expect((await tenant.all('auctions', 'replay { matches }')).map(({ replay }) => replay.matches)).toEqual([
    false,
    true,
    true,
    true,
  ]);
});
