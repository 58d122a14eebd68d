import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { packagePath } from '../core/package-root.js';
import { prepareForCitus } from './citus/cluster.js';
import { migrateShards } from './citus/migrate-shards.js';
import { shardWhatIsLeft } from './citus/shard.js';
import { withClient } from './connection.js';
import { schemaOf, searchOnly } from './schema.js';

/** The key of the advisory lock. It is Prisma's own, so `prisma migrate deploy` and a starting server take turns. */
export const MIGRATION_LOCK = 72707369;

const OLDEST_POSTGRES = 15;

const CREATE_HISTORY = `
  CREATE TABLE _prisma_migrations (
    id varchar(36) PRIMARY KEY NOT NULL,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

interface Migration {
  name: string;
  sql: string;
}

interface RecordedMigration {
  name: string;
  checksum: string;
  isFinished: boolean;
}

/**
 * Applies the migrations that the database lacks, all of them or none, and returns their names. Everything happens in
 * one transaction and nothing is left on the session, so it also works through a pooler in transaction mode.
 */
export async function migrate(url: string, folder = packagePath('prisma/migrations')): Promise<string[]> {
  const migrations = readMigrations(folder);
  return inSetUpTransaction(url, async (client) => {
    await checkServer(client);
    const isSharded = await prepareForCitus(client, schemaOf(url));
    await createIfMissing(client, schemaOf(url));
    const pending = pendingMigrations(migrations, await readHistory(client));
    for (const migration of pending) await apply(client, migration, isSharded);
    if (isSharded) await shardWhatIsLeft(client);
    return pending.map(({ name }) => name);
  });
}

/** A transaction in Candor's schema, under the connection's own role. Nodes that start together take turns. */
export function inSetUpTransaction<Result>(url: string, work: (client: pg.Client) => Promise<Result>): Promise<Result> {
  return withClient(url, async (client) => {
    // At a stricter level, a node that waited for the lock would not see what the node before it did.
    await client.query('BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL statement_timeout = 0');
    await client.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK}), ${searchOnly(schemaOf(url))}`);
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  });
}

function readMigrations(folder: string): Migration[] {
  const sqlFile = (name: string) => join(folder, name, 'migration.sql');
  return readdirSync(folder)
    .filter((name) => existsSync(sqlFile(name)))
    .sort()
    .map((name) => ({ name, sql: readFileSync(sqlFile(name), 'utf8') }));
}

async function checkServer(client: pg.Client) {
  const { rows } = await client.query<{ major: number; encoding: string }>(
    `SELECT current_setting('server_version_num')::int / 10000 AS major, current_setting('server_encoding') AS encoding`,
  );
  const { major, encoding } = rows[0]!;
  if (major < OLDEST_POSTGRES) {
    throw new Error(`The database runs PostgreSQL ${major}. Upgrade it: Candor needs ${OLDEST_POSTGRES} or later.`);
  }
  if (encoding !== 'UTF8') {
    throw new Error(
      `The database's encoding is ${encoding}, and Candor needs UTF8. ` +
        "Make one with: CREATE DATABASE candor ENCODING 'UTF8' TEMPLATE template0",
    );
  }
}

/** Not IF NOT EXISTS, which would demand the right to create even when there is nothing to do. */
async function createIfMissing(client: pg.Client, schema: string) {
  const has = async (sql: string) => (await client.query(sql, [schema])).rowCount === 1;
  const create = (sql: string) =>
    client.query(sql).catch((cause: Error) => {
      throw new Error(`Candor cannot create its tables (${cause.message}). Connect as the database's owner.`, {
        cause,
      });
    });
  const name = pg.escapeIdentifier(schema);
  if (!(await has('SELECT FROM pg_namespace WHERE nspname = $1'))) await create(`CREATE SCHEMA ${name}`);
  if (!(await has(`SELECT FROM pg_tables WHERE schemaname = $1 AND tablename = '_prisma_migrations'`))) {
    await create(CREATE_HISTORY);
  }
}

async function readHistory(client: pg.Client): Promise<RecordedMigration[]> {
  const { rows } = await client.query<RecordedMigration>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS "isFinished"
     FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows;
}

const checksumOf = (sql: string) => createHash('sha256').update(sql).digest('hex');

/** As in Prisma, other line endings are no edit: Git changes them on some systems. */
const hasChecksum = (sql: string, checksum: string) =>
  [sql, sql.replaceAll('\r\n', '\n'), sql.replace(/\r?\n/g, '\r\n')].map(checksumOf).includes(checksum);

function pendingMigrations(migrations: Migration[], history: RecordedMigration[]): Migration[] {
  const isKnown = ({ name }: RecordedMigration) => migrations.some((known) => known.name === name);
  if (history.length > 0 && !history.some(isKnown)) {
    throw new Error(
      "Another application's migrations are in this schema. Give Candor its own, with ?schema=candor in the URL.",
    );
  }
  for (const { name, checksum, isFinished } of history) {
    const migration = migrations.find((known) => known.name === name);
    if (!migration) {
      throw new Error(
        `The database is newer than this Candor: it has the migration ${name}, which this release does not know. ` +
          'Upgrade Candor, or restore a backup made with this release.',
      );
    }
    if (!isFinished) {
      throw new Error(
        `The migration ${name} failed in an earlier run and may be half applied. Restore a backup, ` +
          `or undo its changes and run: prisma migrate resolve --rolled-back ${name}`,
      );
    }
    if (!hasChecksum(migration.sql, checksum)) {
      throw new Error(
        `The migration ${name} was edited after this database applied it. ` +
          'Put its migration.sql back as it was, and make the change in a new migration.',
      );
    }
  }
  return migrations.filter(({ name }) => !history.some((recorded) => recorded.name === name));
}

async function apply(client: pg.Client, { name, sql }: Migration, isSharded: boolean) {
  try {
    await (isSharded ? migrateShards(client, sql) : client.query(sql));
  } catch (cause) {
    throw new Error(`The migration ${name} failed, and the database is as it was: ${(cause as Error).message}`, {
      cause,
    });
  }
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksumOf(sql), name],
  );
}
