import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/core/package-root.js';
import { statementsOf } from '../../src/db/citus/statements.js';
import { withClient } from '../../src/db/connection.js';
import { createDatabase } from '../support/postgres.js';

test('only a semicolon outside quotes and comments ends a statement', () => {
  const statements = [`SELECT 'a;''--' AS "b;"`, `SELECT E'\\';'`, 'DO $x$ a; $$ b; -- c\n $x$', 'SELECT $$;$$, a$b$'];
  expect(statementsOf(`-- it's; one\n${statements.join('; /* two; */\n')};;`)).toEqual(statements);
});

test('PostgreSQL takes each piece of the migrations as one statement', async () => {
  const names = readdirSync(packagePath('prisma/migrations')).filter((name) => /^\d/.test(name));
  const scripts = names
    .sort()
    .map((name) => readFileSync(packagePath(`prisma/migrations/${name}/migration.sql`), 'utf8'));
  await withClient(await createDatabase(), async (client) => {
    for (const statement of scripts.flatMap(statementsOf))
      expect(await client.query(statement)).not.toBeInstanceOf(Array);
  });
});
