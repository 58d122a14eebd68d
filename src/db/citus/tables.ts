import type pg from 'pg';
import { dropTriggers } from './triggers.js';

export interface TenantTable {
  /** Quoted where it needs to be. */
  name: string;
  column: string;
  /** The other tables that its foreign keys point to. */
  references: string[];
}

/** The schema may hold others' tables too. Candor's tenant tables are those with a policy that calls `current_tenant`. */
const UNSHARDED_TABLES = `
  SELECT oid::regclass::text AS name, CASE relname WHEN 'tenants' THEN 'id' ELSE 'tenant_id' END AS "column",
    ARRAY(SELECT confrelid::regclass::text FROM pg_constraint
      WHERE conrelid = pg_class.oid AND contype = 'f' AND confrelid <> conrelid) AS "references"
  FROM pg_class
  WHERE oid NOT IN (SELECT logicalrelid FROM pg_dist_partition) AND oid IN (
    SELECT polrelid FROM pg_policy JOIN pg_depend ON (classid, objid) = ('pg_policy'::regclass, pg_policy.oid)
    WHERE (refclassid, refobjid) = ('pg_proc'::regclass, 'current_tenant()'::regprocedure))
  ORDER BY relname <> 'tenants', oid`;

/** The tenant tables that are not distributed yet: `tenants` first, and each after those that it points to. */
export async function findUnshardedTables(client: pg.Client): Promise<TenantTable[]> {
  const { rows: left } = await client.query<TenantTable>(UNSHARDED_TABLES);
  const ordered: TenantTable[] = [];
  while (left.length > 0) {
    const next = left.findIndex(({ references }) => !left.some(({ name }) => references.includes(name)));
    if (next < 0) throw new Error(`The foreign keys of ${left.map(({ name }) => name).join(', ')} form a circle.`);
    ordered.push(...left.splice(next, 1));
  }
  return ordered;
}

/**
 * Citus takes no subquery in a policy. And before PostgreSQL 17, it refuses an outer join where both the policy and the
 * query have an equality on the tenant, which IS TRUE hides.
 */
const forCitus = (condition: string) => `(${condition.replace(/\( SELECT (\w+\(\)) AS \w+\)/g, '$1')}) IS TRUE`;

async function rewritePolicies(client: pg.Client, table: string): Promise<void> {
  const { rows } = await client.query<{ name: string; using: string | null; check: string | null }>(
    `SELECT quote_ident(polname) AS name, pg_get_expr(polqual, polrelid) AS "using",
       pg_get_expr(polwithcheck, polrelid) AS "check" FROM pg_policy WHERE polrelid = $1::regclass`,
    [table],
  );
  for (const { name, using, check } of rows) {
    if (using) await client.query(`ALTER POLICY ${name} ON ${table} USING (${forCitus(using)})`);
    if (check) await client.query(`ALTER POLICY ${name} ON ${table} WITH CHECK (${forCitus(check)})`);
  }
}

/** Moves the tables' rows to the workers, each tenant's beside its row of `tenants`. Call it in a transaction. */
export async function shardTables(
  client: pg.Client,
  tables: readonly TenantTable[],
  onProgress: (line: string) => void,
): Promise<void> {
  const triggers: string[] = [];
  for (const [index, { name, column }] of tables.entries()) {
    onProgress(`Distributing ${name} (${index + 1} of ${tables.length})`);
    await rewritePolicies(client, name);
    // Row-level security would refuse the copy to the workers, and the triggers the emptying of what stays behind.
    await client.query(`ALTER TABLE ${name} NO FORCE ROW LEVEL SECURITY`);
    triggers.push(...(await dropTriggers(client, name)));
    const beside = name === 'tenants' ? 'none' : 'tenants';
    await client.query('SELECT create_distributed_table($1, $2, colocate_with => $3)', [name, column, beside]);
  }
  for (const { name } of tables) {
    await client.query('SELECT truncate_local_data_after_distributing_table($1)', [name]);
    await client.query(`ALTER TABLE ${name} FORCE ROW LEVEL SECURITY`);
  }
  for (const definition of triggers) await client.query(definition);
}
