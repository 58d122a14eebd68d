import type pg from 'pg';

/** The enums, domains and composite types that were made before the database had Citus. A table's own type is not one. */
const TYPES_ONLY_HERE = `
  SELECT pg_type.oid::regtype::text AS name FROM pg_type LEFT JOIN pg_class ON pg_class.oid = typrelid
  WHERE typnamespace = current_schema()::regnamespace AND pg_has_role(typowner, 'USAGE')
    AND (typtype IN ('e', 'd') OR relkind = 'c')
    AND pg_type.oid NOT IN (SELECT objid FROM pg_dist_object WHERE classid = 'pg_type'::regclass)
  ORDER BY pg_type.oid`;

/**
 * Citus copies a type to the workers when something first needs it. That fails if the same thing also needs a table that
 * this transaction has distributed, so the types go first. No command copies one, but making a function that takes it does.
 */
export async function copyTypesToWorkers(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ name: string }>(TYPES_ONLY_HERE);
  for (const { name } of rows) {
    await client.query(`CREATE FUNCTION candor_needs_type(${name}) RETURNS void LANGUAGE sql AS ''`);
    await client.query(`DROP FUNCTION candor_needs_type(${name})`);
  }
}
