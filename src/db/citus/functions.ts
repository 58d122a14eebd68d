import { readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type pg from 'pg';
import { packagePath } from '../../core/package-root.js';

const namesIn = (folder: string) => readdirSync(packagePath(folder)).map((file) => basename(file, '.sql'));

/** Tables need these on the workers before they can go there. The rest need the tables. */
export const FUNCTIONS_OF_TABLES = ['current_tenant', 'is_operator', 'refuse_change'];

const NAMED = 'FROM pg_proc WHERE pronamespace = current_schema()::regnamespace AND proname = ANY($1)';

export async function copyToWorkers(client: pg.Client, names: string[]): Promise<void> {
  await client.query(
    `SELECT create_distributed_function(oid) ${NAMED}
     AND oid NOT IN (SELECT objid FROM pg_dist_object WHERE classid = 'pg_proc'::regclass)`,
    [names],
  );
}

/** Puts those of prisma/citus/ in place, unless they are. A migration brings back the plain form of any that it changes. */
async function installCitusForms(client: pg.Client): Promise<void> {
  for (const name of namesIn('prisma/citus')) {
    const definition = readFileSync(packagePath(`prisma/citus/${name}.sql`), 'utf8');
    const { rowCount } = await client.query(`SELECT ${NAMED} AND prosrc = $2`, [[name], definition.split('$$')[1]]);
    if (rowCount === 0) await client.query(definition);
  }
}

/** Citus cannot find the shard in a plan that leaves the tenant open. */
async function planForEachTenant(client: pg.Client, names: string[]): Promise<void> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT oid::regprocedure::text AS name ${NAMED} AND 'plan_cache_mode=force_generic_plan' = ANY(proconfig)`,
    [names],
  );
  for (const { name } of rows) await client.query(`ALTER FUNCTION ${name} RESET plan_cache_mode`);
}

/** Has `record_group` run on the tenant's worker, in one round trip instead of one for each statement. */
async function delegateGroups(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT ${NAMED}
     AND oid IN (SELECT objid FROM pg_dist_object WHERE classid = 'pg_proc'::regclass AND force_delegation)`,
    [['record_group']],
  );
  if (rowCount === 1) return;
  await client.query(
    `SELECT create_distributed_function('record_group'::regproc::oid, 'tenant', 'tenants', force_delegation => true)`,
  );
}

export async function adaptFunctions(client: pg.Client): Promise<void> {
  await installCitusForms(client);
  const names = [...namesIn('prisma/functions'), ...namesIn('prisma/citus')];
  await copyToWorkers(client, names);
  await planForEachTenant(client, names);
  await delegateGroups(client);
}
