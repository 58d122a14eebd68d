import type pg from 'pg';
import { shardNewTables } from './shard.js';
import { statementsOf } from './statements.js';

const addsForeignKey = (statement: string) => /^ALTER TABLE \S+\s+ADD CONSTRAINT \S+\s+FOREIGN KEY/i.test(statement);

async function runEach(client: pg.Client, statements: string[]): Promise<void> {
  for (const statement of statements) {
    await client.query(statement).catch((cause: Error) => {
      throw new Error(`on Citus, "${statement.split('\n')[0]}" gave: ${cause.message}`, { cause });
    });
  }
}

/**
 * Runs a migration that was written for plain PostgreSQL on a distributed database. Citus hands the workers a query's
 * whole text, so the statements go one by one. A new table is distributed once it has its policy, and only then can
 * it have a foreign key to a distributed one.
 */
export async function migrateShards(client: pg.Client, script: string): Promise<void> {
  const statements = statementsOf(script);
  await runEach(
    client,
    statements.filter((statement) => !addsForeignKey(statement)),
  );
  await shardNewTables(client);
  await runEach(client, statements.filter(addsForeignKey));
}
