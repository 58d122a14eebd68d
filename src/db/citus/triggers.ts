import type pg from 'pg';

/** Returns the statements that make them again. */
export async function dropTriggers(client: pg.Client, table: string): Promise<string[]> {
  const { rows } = await client.query<{ name: string; definition: string }>(
    `SELECT quote_ident(tgname) AS name, pg_get_triggerdef(oid) AS definition FROM pg_trigger
     WHERE tgrelid = $1::regclass AND NOT tgisinternal`,
    [table],
  );
  for (const { name } of rows) await client.query(`DROP TRIGGER ${name} ON ${table}`);
  return rows.map(({ definition }) => definition);
}

const ALSO_ON_TRUNCATE = ' OR TRUNCATE ON ';

const MIXED_TRIGGERS = `
  SELECT tgname AS name, tgrelid::regclass::text AS "table", pg_get_triggerdef(oid) AS definition FROM pg_trigger
  WHERE tgrelid IN (SELECT logicalrelid FROM pg_dist_partition) AND tgfoid = 'refuse_change()'::regprocedure
    AND strpos(pg_get_triggerdef(oid), '${ALSO_ON_TRUNCATE}') > 0`;

/** Without a word, Citus leaves a trigger off the shards if TRUNCATE is among its events. So that gets one of its own. */
export async function splitTruncateTriggers(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ name: string; table: string; definition: string }>(MIXED_TRIGGERS);
  for (const { name, table, definition } of rows) {
    await client.query(`DROP TRIGGER ${client.escapeIdentifier(name)} ON ${table}`);
    await client.query(definition.replace(ALSO_ON_TRUNCATE, ' ON '));
    await client.query(
      `CREATE OR REPLACE TRIGGER never_truncated BEFORE TRUNCATE ON ${table} EXECUTE FUNCTION refuse_change()`,
    );
  }
}
