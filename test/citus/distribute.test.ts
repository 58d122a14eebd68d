import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packagePath } from '../../src/core/package-root.js';
import { migrate } from '../../src/db/migrate.js';
import { Pool } from '../../src/db/pool.js';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { expectBooksInOrder } from '../support/books.js';
import { createBusyTenant } from '../support/busy-tenant.js';
import { addCitus, createOnEachServer, urlWith } from '../support/citus.js';
import { startNode } from '../support/node.js';
import { newDatabaseName, query } from '../support/postgres.js';
import { CANDOR, candor } from '../support/server-process.js';
import { createTenant, namesOf, times } from '../support/tenant.js';
import { createFixture, fillDerivedTables } from '../tenancy/fixture.js';
import { asSuperuser, citus, createOnCitus, moveShard } from './cluster.js';

const distribute = (url: string) => candor(['distribute', '--shards', '4'], { DATABASE_URL: url });

async function tablesOf(url: string, where = 'true') {
  const tables = await query(
    url,
    `SELECT relname AS name FROM pg_class WHERE relkind = 'r' AND relnamespace = 'public'::regnamespace AND ${where} ORDER BY 1`,
  );
  return tables.map(({ name }) => name);
}

const IS_SHARDED = 'oid IN (SELECT logicalrelid FROM pg_dist_partition)';
const NOT_OF_TENANTS = ['_prisma_migrations', 'operator_keys', 'token_lifetimes'];

/** Every row of every table, as a superuser sees them. */
async function contentsOf(url: string) {
  const contents = {};
  for (const table of await tablesOf(url)) {
    const rows = await query(asSuperuser(url), `SELECT * FROM ${table}`);
    contents[table] = rows.map((row) => JSON.stringify(row)).sort();
  }
  return contents;
}

async function nodeOn(url: string) {
  const node = await startNode({ DATABASE_URL: url });
  onTestFinished(node.stop);
  return node;
}

/** Migrates to a release that has one migration more. */
function upgrade(url: string, sql: string) {
  const folder = mkdtempSync(join(tmpdir(), 'candor-migrations-'));
  cpSync(packagePath('prisma/migrations'), folder, { recursive: true });
  mkdirSync(join(folder, '29990101000000_later'));
  writeFileSync(join(folder, '29990101000000_later/migration.sql'), sql);
  return migrate(url, folder).finally(() => rmSync(folder, { recursive: true }));
}

const LATER_MIGRATION = `
  -- As Prisma writes them; and a comment's semicolon ends nothing.
  CREATE TYPE "mood" AS ENUM ('GLAD', 'SAD');
  ALTER TYPE "audit_subject" ADD VALUE 'NOTE';
  ALTER TABLE "advertisers" ADD COLUMN "motto" TEXT NOT NULL DEFAULT 'a; b';
  CREATE INDEX "advertisers_motto_idx" ON "advertisers"("tenant_id", "motto");
  CREATE TABLE "notes" ("tenant_id" UUID NOT NULL, "id" UUID NOT NULL, "mood" "mood" NOT NULL, PRIMARY KEY ("tenant_id", "id"));
  ALTER TABLE "notes" ADD CONSTRAINT "notes_fkey" FOREIGN KEY ("tenant_id", "id") REFERENCES "advertisers"("tenant_id", "id");

  ALTER TABLE advertisers NO FORCE ROW LEVEL SECURITY;
  INSERT INTO notes SELECT tenant_id, id, 'GLAD' FROM advertisers;
  ALTER TABLE advertisers FORCE ROW LEVEL SECURITY;

  DO $$ BEGIN
    ALTER TABLE notes ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
    CREATE POLICY own_tenant ON notes USING (tenant_id = (SELECT current_tenant()));
  END $$;
  CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON notes EXECUTE FUNCTION refuse_change();

  CREATE OR REPLACE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
  BEGIN
    IF TG_OP = 'DELETE' AND current_setting('candor.tidying', true) = 'on' THEN RETURN NULL; END IF;
    RAISE EXCEPTION '% is not allowed on %', TG_OP, TG_TABLE_NAME;
  END
  $$;`;

describe.skipIf(!citus)('candor distribute', () => {
  test('it shards an empty database whole or not at all, and may be run again', async () => {
    const url = await createOnCitus();
    const killed = spawn(process.execPath, [CANDOR, 'distribute'], { env: { ...process.env, DATABASE_URL: url } });
    killed.stdout.on('data', (text) => String(text).includes('(3 of') && killed.kill('SIGKILL'));
    expect(await once(killed, 'close')).toEqual([null, 'SIGKILL']);
    expect(await tablesOf(url, IS_SHARDED)).toEqual([]);

    const first = await distribute(url);
    expect(first).toMatchObject({ code: 0, stderr: '' });
    expect(first.stdout).toMatch(
      /^Distributing tenants \(1 of \d+\)\n[^]*\nDistributed \d+ tables in 4 shards on 2 workers.\n$/,
    );
    expect(await tablesOf(url, `NOT ${IS_SHARDED}`)).toEqual(NOT_OF_TENANTS);
    expect(await tablesOf(url, 'NOT relforcerowsecurity')).toEqual(['_prisma_migrations']);

    expect(await distribute(url)).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/^It was distributed already/),
    });
    expect((await candor(['distribute', '--shards', '8'], { DATABASE_URL: url })).stderr).toContain('cannot change');
    expect((await candor(['verify'], { DATABASE_URL: asSuperuser(url) })).stderr).toContain('bypasses row-level');
  });

  test('a full database keeps every row, and a node that was left running goes on billing exactly', async () => {
    const url = await createOnCitus();
    const node = await nodeOn(url);
    const { tenant, top } = await createBusyTenant(node);
    node.setTime();
    const shop = (await createFixture(node)).tenant;
    await rollUp(node.platform.database, tenant.id);
    await fillDerivedTables(node, shop);
    const winners = namesOf(await tenant.run(top));
    const before = await contentsOf(url);
    expect(
      Object.keys(before).filter((table) => before[table].length === 0 && !NOT_OF_TENANTS.includes(table)),
    ).toEqual([]);

    expect((await distribute(url)).stderr).toContain('Stop its nodes');
    // As its pools do themselves, after an idle minute.
    await query(
      url,
      `SELECT pg_terminate_backend(pid, 10000) FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'candor'`,
    );
    expect(await distribute(url)).toMatchObject({ code: 0, stderr: '' });
    expect(await contentsOf(url)).toEqual(before);
    expect(await tablesOf(url, `${IS_SHARDED} AND pg_relation_size(oid) > 0`)).toEqual([]);

    for (const each of [node, node, await nodeOn(url)])
      expect(namesOf(await tenant.on(each).run(top))).toEqual(winners);
    // It still has tenants share their commits.
    const [{ id: slotSetId }] = await shop.all('slotSets', 'id');
    const alternate = (i) => (i % 2 ? tenant.run(top) : shop.run(slotSetId));
    for (let round = 0; round < 5; round++) await Promise.all(times(8, alternate));
    expect(await expectBooksInOrder(node, tenant)).toBe(124);
    expect(await expectBooksInOrder(node, shop)).toBe(47);
    expect(await candor(['verify'], { DATABASE_URL: url })).toMatchObject({ code: 0, stderr: '' });
  });

  test('a site that outgrows one server adds Citus to its full database, and another worker later', async () => {
    const name = newDatabaseName();
    const url = await createOnEachServer(citus!, name);
    const plainNode = await startNode({ DATABASE_URL: url });
    const { tenant, side } = await createBusyTenant(plainNode).finally(plainNode.stop);
    const before = await contentsOf(url);

    await addCitus({ ...citus!, workers: citus!.workers.slice(0, 1) }, name);
    expect(await distribute(url)).toMatchObject({ code: 0, stderr: '' });
    expect(await contentsOf(url)).toEqual(before);

    async function expectClickBilled(auctionCount) {
      const node = await nodeOn(url);
      node.setTime('2026-02-03T09:00:00Z');
      const [{ clickToken, pricePerClick }] = (await tenant.on(node).run(side)).winners;
      expect(await tenant.on(node).click(clickToken)).toEqual({ charged: pricePerClick, duplicate: false });
      expect(await expectBooksInOrder(node, tenant)).toBe(auctionCount);
    }
    await expectClickBilled(101);
    await addCitus(citus!, name);
    await moveShard(url, tenant.id, 'block_writes');
    await expectClickBilled(102);
  });

  test('it names what the cluster lacks, before it makes any table', async () => {
    const url = await createOnCitus({ ...citus!, workers: [] });
    expect(await distribute(url)).toMatchObject({ code: 1, stderr: expect.stringContaining('Citus has no workers') });
    expect((await distribute(asSuperuser(url))).stderr).toContain('neither SUPERUSER nor BYPASSRLS');
    expect(await tablesOf(url)).toEqual([]);

    const onWorker = urlWith(await createOnCitus(), { host: new URL(citus!.workers[0]).host });
    expect((await distribute(onWorker)).stderr).toContain('Connect to the coordinator');
  });

  test("a later release's tables, policies, triggers and functions reach the workers", async () => {
    const url = await createOnCitus();
    await distribute(url);
    const node = await nodeOn(url);
    const [tenant, other] = [await createTenant(node), await createTenant(node)];
    for (const each of [tenant, other]) await each.advertiser('Ada', { bid: 1 });
    const slotSetId = await tenant.slotSet();

    const refused = 'CREATE TABLE halfway (); CREATE POLICY more ON bids USING (tenant_id = (SELECT current_tenant()))';
    await expect(upgrade(url, refused)).rejects.toThrow(/as it was: on Citus, "CREATE POLICY more/);
    const plainFunctions = ['enter_tenant', 'record_group', 'insert_group'].map((name) =>
      readFileSync(packagePath(`prisma/functions/${name}.sql`), 'utf8'),
    );
    await upgrade(url, [LATER_MIGRATION, ...plainFunctions].join('\n'));
    expect(await tablesOf(url, `NOT ${IS_SHARDED}`)).toEqual(NOT_OF_TENANTS);
    for (let i = 0; i < 2; i++) expect(namesOf(await tenant.run(slotSetId))).toEqual(['Ada']);

    const pool = new Pool(url, 1, true);
    onTestFinished(() => pool.close());
    const inTenant = (...statements: string[]) =>
      pool.inTenant(tenant.id, async (tx) => {
        for (const statement of statements.slice(0, -1)) await tx.$executeRawUnsafe(statement);
        return tx.$queryRawUnsafe(statements.at(-1)!);
      });
    const DELETE = `DELETE FROM notes WHERE tenant_id = '${tenant.id}' RETURNING mood::text`;
    expect(await inTenant('SELECT tenant_id FROM notes')).toEqual([{ tenant_id: tenant.id }]);
    await expect(inTenant(`INSERT INTO notes VALUES ('${tenant.id}', '${other.id}', 'SAD')`)).rejects.toThrow(
      /notes_fkey/,
    );
    await expect(inTenant(DELETE)).rejects.toThrow(/DELETE is not allowed/);
    expect(await inTenant(`SET LOCAL candor.tidying = 'on'`, DELETE)).toEqual([{ mood: 'GLAD' }]);
  });
});
