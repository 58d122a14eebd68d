import type pg from 'pg';

async function holds(client: pg.Client, condition: string, values: unknown[] = []): Promise<boolean> {
  const { rowCount } = await client.query(`SELECT WHERE ${condition}`, values);
  return rowCount === 1;
}

const hasCitus = (client: pg.Client) => holds(client, `EXISTS (SELECT FROM pg_extension WHERE extname = 'citus')`);

const HEADS_ARE_SHARDED = `EXISTS (
  SELECT FROM pg_dist_partition WHERE logicalrelid = to_regclass(format('%I.heads', $1::text)) AND partmethod = 'h')`;

export const isDistributed = async (client: pg.Client, schema: string): Promise<boolean> =>
  (await hasCitus(client)) && holds(client, HEADS_ARE_SHARDED, [schema]);

const SET_UP_SETTINGS = Object.entries({
  // A worker must see the types and functions that this transaction has made, so each gets one connection.
  'citus.multi_shard_modify_mode': 'sequential',
  // Citus calls them unsafe because they fire for each shard. Candor's only refuse.
  'citus.enable_unsafe_triggers': 'on',
  'citus.shard_replication_factor': '1',
})
  .map(([name, value]) => `set_config('${name}', '${value}', true)`)
  .join(', ');

/** Readies a transaction that changes tables, if the database has Citus. Says whether the database is distributed. */
export async function prepareForCitus(client: pg.Client, schema: string): Promise<boolean> {
  if (!(await hasCitus(client))) return false;
  if (await holds(client, '(SELECT groupid FROM pg_dist_local_group) <> 0')) {
    throw new Error('It is a worker of Citus. Connect to the coordinator.');
  }
  await client.query(`SELECT ${SET_UP_SETTINGS}`);
  const isSharded = await holds(client, HEADS_ARE_SHARDED, [schema]);
  if (isSharded) await checkRole(client);
  return isSharded;
}

/** Citus connects to the workers as the current role, and `candor_restricted` cannot log in. */
async function checkRole(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    'SELECT rolname AS name FROM pg_roles WHERE rolname = current_user AND (rolsuper OR rolbypassrls)',
  );
  if (rows[0]) {
    throw new Error(
      `The role ${rows[0].name} bypasses row-level security, and on Citus Candor cannot step down from it. ` +
        'Connect as an owner that is neither SUPERUSER nor BYPASSRLS.',
    );
  }
}

/** What a worker must say of the role for its policies to hold. */
const ROLE_ON_WORKER = 'SELECT rolsuper OR rolbypassrls FROM pg_roles WHERE rolname = current_user';

async function checkWorkers(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ address: string; success: boolean; result: string }>(
    `SELECT nodename || ':' || nodeport AS address, success, result FROM run_command_on_workers($1)`,
    [ROLE_ON_WORKER],
  );
  if (rows.length === 0) {
    throw new Error("Citus has no workers. As a superuser, run for each: SELECT citus_add_node('HOST', PORT)");
  }
  for (const { address, success, result } of rows) {
    if (!success) throw new Error(`The coordinator cannot use the worker ${address} as this role: ${result}`);
    if (result !== 'f') throw new Error(`On the worker ${address}, this role bypasses row-level security.`);
  }
}

/** Throws unless Candor could be distributed here. It changes nothing. */
export async function checkCluster(client: pg.Client, schema: string): Promise<void> {
  if (!(await hasCitus(client))) {
    const isInstalled = await holds(client, `EXISTS (SELECT FROM pg_available_extensions WHERE name = 'citus')`);
    throw new Error(
      isInstalled
        ? 'The database has no Citus. Put citus first in shared_preload_libraries, and as a superuser run in this ' +
            'database, on the coordinator and on each worker: CREATE EXTENSION citus'
        : 'The database has no Citus: it is not installed on this PostgreSQL server.',
    );
  }
  await prepareForCitus(client, schema);
  await checkRole(client);
  await checkWorkers(client);
}
