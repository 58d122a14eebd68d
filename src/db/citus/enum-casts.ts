import type pg from 'pg';

const ENUMS_WITHOUT_CASTS = `
  SELECT DISTINCT atttypid::regtype::text AS type, typname AS name
  FROM pg_dist_partition JOIN pg_attribute ON attrelid = logicalrelid JOIN pg_type ON pg_type.oid = atttypid
  WHERE typtype = 'e' AND typnamespace = current_schema()::regnamespace
    AND NOT EXISTS (SELECT FROM pg_cast WHERE (castsource, casttarget) = (atttypid, 'text'::regtype))`;

/** PL/pgSQL converts what it returns by its text, without the cast that this defines. */
async function declareCast(client: pg.Client, name: string, from: string, to: string): Promise<void> {
  const converter = `${client.escapeIdentifier(name)}(${from})`;
  await client.query(
    `CREATE FUNCTION ${converter} RETURNS ${to} LANGUAGE plpgsql IMMUTABLE STRICT AS 'BEGIN RETURN $1; END'`,
  );
  await client.query(`CREATE CAST (${from} AS ${to}) WITH FUNCTION ${converter}`);
}

/**
 * Prisma casts every enum to and from text. PostgreSQL does not count that as immutable, since a label could be
 * renamed, so Citus refuses it in RETURNING and ON CONFLICT. These casts do the same, and say that they are.
 */
export async function declareEnumCasts(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ type: string; name: string }>(ENUMS_WITHOUT_CASTS);
  for (const { type, name } of rows) {
    await declareCast(client, `${name}_to_text`, type, 'text');
    await declareCast(client, `text_to_${name}`, 'text', type);
  }
}
