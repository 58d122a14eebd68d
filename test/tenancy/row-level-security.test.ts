import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { raw } from '../../src/db/prisma.js';
import { useNode } from '../support/node.js';
import { query } from '../support/postgres.js';
import { createFixture, fillDerivedTables } from './fixture.js';

const node = await useNode();
const { database } = node.platform;
const [first, second] = [(await createFixture(node)).tenant, (await createFixture(node)).tenant];
for (const tenant of [first, second]) await fillDerivedTables(node, tenant);

const allTables = await query(
  node.databaseUrl,
  `SELECT relname AS name, relrowsecurity AND relforcerowsecurity AS forced FROM pg_class
   WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND relname <> '_prisma_migrations'`,
);
const tables = allTables
  .map(({ name }) => name)
  .filter((name) => !['tenants', 'operator_keys', 'token_lifetimes'].includes(name));
const inTenant = (tenantId, statement) => database.general.inTenant(tenantId, (tx) => tx.$queryRaw(raw(statement)));

test('row-level security is forced on every table', () => {
  expect(allTables.length).toBeGreaterThan(20);
  expect(allTables.filter(({ forced }) => !forced)).toEqual([]);
});

test.each(tables)("with the tenant filter left out, %s still gives no other tenant's row", async (table) => {
  expect(await inTenant(first.id, `SELECT DISTINCT tenant_id FROM ${table}`)).toEqual([{ tenant_id: first.id }]);
  if (table !== 'tasks') expect(await inTenant(null, `SELECT 1 FROM ${table}`)).toEqual([]);
});

test("the operator, as whom nodes look for work, can read a tenant's tasks but not change them", async () => {
  const its = `WHERE tenant_id = '${first.id}'`;
  expect(await inTenant(null, `SELECT name FROM tasks ${its}`)).toContainEqual({ name: 'ROLL_UP' });
  expect(await inTenant(null, `DELETE FROM tasks ${its} RETURNING name`)).toEqual([]);
});

test('nor does a Prisma query without a filter', async () => {
  const [tenants, advertisers] = await database.read(first.id, async (tx) => [
    await tx.tenant.findMany(),
    await tx.advertiser.findMany(),
  ]);
  expect(tenants.map(({ id }) => id)).toEqual([first.id]);
  expect(advertisers.map(({ tenantId }) => tenantId)).toEqual([first.id, first.id]);
});

test("a transaction cannot write another tenant's rows", async () => {
  const insert = `INSERT INTO slot_sets (tenant_id, id, name, market_version) VALUES ('${second.id}', gen_random_uuid(), 'x', 1)`;
  await expect(inTenant(first.id, insert)).rejects.toThrow(/row-level security/);
  expect(
    await inTenant(first.id, `UPDATE bids SET amount_micros = 0 WHERE tenant_id = '${second.id}' RETURNING id`),
  ).toEqual([]);
});

test('a transaction runs under a role that cannot bypass it, and leaves nothing on its connection', async () => {
  const ROLE = 'SELECT rolsuper OR rolbypassrls AS bypasses FROM pg_roles WHERE rolname = current_user';
  expect(await inTenant(first.id, ROLE)).toEqual([{ bypasses: false }]);
  expect(await database.general.inOneTrip(raw('SELECT current_tenant()'))).toEqual([{ current_tenant: null }]);
});

test('tenant_id leads every primary, unique and foreign key', async () => {
  const keys = await query(
    node.databaseUrl,
    `SELECT name, attname FROM (
       SELECT indexrelid::regclass::text AS name, indrelid AS owner, indkey[0] AS first FROM pg_index WHERE indisunique
       UNION ALL SELECT conname::text, conrelid, conkey[1] FROM pg_constraint WHERE contype = 'f'
     ) AS keys JOIN pg_attribute ON (attrelid, attnum) = (owner, first) WHERE owner = ANY($1::regclass[])`,
    [tables],
  );
  expect(keys.length).toBeGreaterThan(tables.length);
  expect(keys.filter(({ attname }) => attname !== 'tenant_id')).toEqual([]);
});

test.each(['auctions', 'ledger_entries', 'snapshots', 'offers', 'slot_set_versions', 'audit_entries'])(
  'not even the owner can rewrite %s',
  async (table) => {
    const SECOND_COLUMN = 'SELECT attname AS name FROM pg_attribute WHERE attrelid = $1::regclass AND attnum = 2';
    const [{ name }] = await query(node.databaseUrl, SECOND_COLUMN, [table]);
    for (const statement of [`UPDATE ${table} SET ${name} = ${name}`, `DELETE FROM ${table}`]) {
      const rewriting = query(node.databaseUrl, `${statement} WHERE tenant_id = '${first.id}'`);
      await expect(rewriting).rejects.toThrow(/is not allowed/);
    }
  },
);

test('archiving may delete detail, but rewrite nothing and delete nothing else', async () => {
  const nobody = randomUUID();
  const archiving = (statement) =>
    database.general.inTenant(nobody, async (tx) => {
      await tx.$executeRawUnsafe(`SET LOCAL candor.archiving = 'on'`);
      await tx.$executeRawUnsafe(`${statement} WHERE tenant_id = '${nobody}'`);
    });
  await archiving('DELETE FROM ledger_entries');
  for (const statement of ['UPDATE ledger_entries SET slot = 1', 'DELETE FROM fund_entries', 'DELETE FROM bids']) {
    await expect(archiving(statement)).rejects.toThrow(/is not allowed/);
  }
});

test('times are stored as the moments they are, though the server is not in UTC', async () => {
  node.setTime('2031-05-06T07:08:09.123Z');
  await first.advertiser('Timed');
  const [stored] = await inTenant(
    first.id,
    `SELECT extract(epoch FROM created_at)::float8 AS seconds FROM advertisers WHERE name = 'Timed'`,
  );
  expect(stored.seconds * 1000).toBe(Date.parse('2031-05-06T07:08:09.123Z'));
  expect(await first.all('advertisers', 'createdAt', { args: 'search: "Timed"' })).toEqual([
    { createdAt: '2031-05-06T07:08:09.123Z' },
  ]);
});
