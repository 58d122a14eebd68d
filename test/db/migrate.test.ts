import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { diffSchemas } from '../../scripts/steps/schema-diff.js';
import { packagePath } from '../../src/core/package-root.js';
import { migrate, MIGRATION_LOCK } from '../../src/db/migrate.js';
import { PATIENCE_MS } from '../support/patience.js';
import { createDatabase, freePort, query, sharedDatabaseUrl } from '../support/postgres.js';

const FIRST = { '1_first': 'CREATE TABLE first (id int);\nINSERT INTO first VALUES (1);\n' };
const BOTH = { ...FIRST, '2_second': 'CREATE TABLE second (id int);\n' };

const eventually = (check) => vi.waitFor(check, { timeout: PATIENCE_MS, interval: 20 });

function temporaryFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'candor-migrate-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

function folderOf(migrations: Record<string, string>) {
  const folder = temporaryFolder();
  for (const [name, sql] of Object.entries(migrations)) {
    fs.mkdirSync(join(folder, name));
    fs.writeFileSync(join(folder, name, 'migration.sql'), sql);
  }
  return folder;
}

async function databaseWith(migrations) {
  const url = await createDatabase();
  await migrate(url, folderOf(migrations));
  return url;
}

test('applies what is missing, in order, and records it as Prisma does', async () => {
  const url = await createDatabase();
  expect(await migrate(url, folderOf(FIRST))).toEqual(['1_first']);
  expect(await migrate(url, folderOf(BOTH))).toEqual(['2_second']);
  expect(await migrate(url, folderOf(BOTH))).toEqual([]);
  expect(await query(url, 'SELECT * FROM _prisma_migrations ORDER BY migration_name')).toEqual(
    Object.entries(BOTH).map(([name, sql]) => ({
      id: expect.stringMatching(/^[0-9a-f-]{36}$/),
      checksum: createHash('sha256').update(sql).digest('hex'),
      migration_name: name,
      started_at: expect.any(Date),
      finished_at: expect.any(Date),
      rolled_back_at: null,
      logs: null,
      applied_steps_count: 1,
    })),
  );
});

test('a migration that fails leaves the database as it was', async () => {
  const url = await databaseWith(FIRST);
  const broken = folderOf({ ...BOTH, '3_broken': 'DELETE FROM first; SELECT 1 / 0;' });
  await expect(migrate(url, broken)).rejects.toThrow(/3_broken failed.*division by zero/);
  expect(await query(url, 'SELECT id FROM first')).toEqual([{ id: 1 }]);
  expect(await migrate(url, folderOf(BOTH))).toEqual(['2_second']);
});

describe('refuses', () => {
  test('a newer database', async () => {
    await expect(migrate(await databaseWith(BOTH), folderOf(FIRST))).rejects.toThrow(/newer than this.*2_second/);
  });

  test('an edited migration, but not one with other line endings', async () => {
    const url = await databaseWith(FIRST);
    await expect(migrate(url, folderOf({ '1_first': 'SELECT 1' }))).rejects.toThrow('1_first was edited');
    expect(await migrate(url, folderOf({ '1_first': FIRST['1_first'].replaceAll('\n', '\r\n') }))).toEqual([]);
  });

  test('a migration that Prisma left unfinished, until it is marked as rolled back', async () => {
    const url = await databaseWith(FIRST);
    await query(url, 'UPDATE _prisma_migrations SET finished_at = NULL');
    await expect(migrate(url, folderOf(FIRST))).rejects.toThrow('1_first failed in an earlier run');
    await query(url, 'DROP TABLE first; UPDATE _prisma_migrations SET rolled_back_at = now()');
    expect(await migrate(url, folderOf(FIRST))).toEqual(['1_first']);
  });

  test('a database that is not UTF-8', async () => {
    const url = await createDatabase(`ENCODING 'LATIN1' LOCALE 'C'`);
    await expect(migrate(url, folderOf(FIRST))).rejects.toThrow('encoding is LATIN1');
  });
});

const PGBOUNCER = ['/usr/sbin', ...process.env.PATH.split(':')].map((bin) => `${bin}/pgbouncer`).find(fs.existsSync);

async function throughPgBouncer(url) {
  const direct = new pg.Client(url);
  const pooled = new URL(url);
  pooled.host = `127.0.0.1:${await freePort()}`;
  const password = direct.password ? `password='${direct.password}'` : '';
  const config = join(temporaryFolder(), 'pgbouncer.ini');
  const lines = [
    '[databases]',
    `* = host=${direct.host} port=${direct.port} user=${direct.user} ${password}`,
    '[pgbouncer]',
    'listen_addr = 127.0.0.1',
    `listen_port = ${pooled.port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'default_pool_size = 2',
  ];
  fs.writeFileSync(config, lines.join('\n'));
  const user = process.getuid() === 0 ? ['--user=nobody'] : [];
  const pgBouncer = spawn(PGBOUNCER, [...user, config], { stdio: 'ignore' });
  onTestFinished(() => void pgBouncer.kill('SIGKILL'));
  await eventually(() => query(pooled.href, 'SELECT 1'));
  return pooled.href;
}

describe('nodes that race', () => {
  const locks = (url) =>
    query(
      url,
      `SELECT granted FROM pg_locks JOIN pg_database ON pg_database.oid = database
       WHERE locktype = 'advisory' AND datname = current_database()`,
    );

  test('apply each migration once, whatever isolation level the database defaults to', async () => {
    const url = await createDatabase();
    await query(
      url,
      `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_isolation = serializable`,
    );
    const startingGate = new pg.Client(url);
    await startingGate.connect();
    await startingGate.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    const nodes = [1, 2, 3].map(() => migrate(url, folderOf(BOTH)));
    await eventually(async () => expect(await locks(url)).toHaveLength(4));
    await startingGate.end();
    expect((await Promise.all(nodes)).flat()).toEqual(['1_first', '2_second']);
  });

  test.skipIf(!PGBOUNCER)('do so through PgBouncer in transaction mode, and leave no lock behind', async () => {
    const url = await createDatabase();
    const pooled = await throughPgBouncer(url);
    const applied = await Promise.all([1, 2, 3, 4].map(() => migrate(pooled, folderOf(BOTH))));
    expect(applied.flat()).toEqual(['1_first', '2_second']);
    expect(await locks(url)).toEqual([]);
  });
});

/** All that Prisma models, one line a thing. Checks, triggers, policies and partial indexes are beyond it. */
const STRUCTURE = `
  WITH tables AS (
    SELECT oid, relname FROM pg_class
    WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'p') AND relname <> '_prisma_migrations'
  )
  SELECT concat_ws(' ', relname || '.' || attname, format_type(atttypid, atttypmod),
    CASE WHEN attnotnull THEN 'NOT NULL' END, 'DEFAULT ' || pg_get_expr(adbin, adrelid)) AS line
  FROM tables JOIN pg_attribute ON attrelid = tables.oid AND attnum > 0 AND NOT attisdropped
  LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
  UNION ALL
  SELECT concat_ws(' ', relname, conname, pg_get_constraintdef(pg_constraint.oid))
  FROM tables JOIN pg_constraint ON conrelid = tables.oid AND contype IN ('p', 'u', 'f')
  UNION ALL
  SELECT pg_get_indexdef(indexrelid)
  FROM tables JOIN pg_index ON indrelid = tables.oid AND indpred IS NULL AND indexprs IS NULL
  UNION ALL
  SELECT enumtypid::regtype || ' ' || array_agg(enumlabel ORDER BY enumlabel)::text FROM pg_enum GROUP BY enumtypid
  ORDER BY line`;

test("the project's migrations build the database that schema.prisma describes", async () => {
  const structureOf = async (url) => (await query(url, STRUCTURE)).map(({ line }) => line);
  const described = await createDatabase();
  await query(described, await diffSchemas(undefined, fs.readFileSync(packagePath('prisma/schema.prisma'), 'utf8')));
  const expected = await structureOf(described);
  expect(expected).not.toEqual([]);
  expect(await structureOf(await sharedDatabaseUrl())).toEqual(expected);
});

test('prisma/functions holds every function, as the migrations leave it', async () => {
  const url = await createDatabase();
  await migrate(url);
  const FUNCTIONS = `SELECT proname || '.sql' AS file, pg_get_functiondef(oid) AS text FROM pg_proc
    WHERE pronamespace = current_schema()::regnamespace ORDER BY proname::text COLLATE "C"`;
  const migrated = await query(url, FUNCTIONS);
  const files = fs.readdirSync(packagePath('prisma/functions')).sort();
  expect(migrated.map(({ file }) => file)).toEqual(files);
  for (const file of files) await query(url, fs.readFileSync(packagePath(`prisma/functions/${file}`), 'utf8'));
  expect(await query(url, FUNCTIONS)).toEqual(migrated);
});
