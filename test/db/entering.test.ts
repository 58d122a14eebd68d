import { randomUUID } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { entering, Pool } from '../../src/db/pool.js';
import { sql } from '../../src/db/prisma.js';
import { ensureRestrictedRole } from '../../src/db/restricted-role.js';
import { sharedDatabaseUrl } from '../support/postgres.js';

test('statements that go in one round trip run inside their tenant, under row-level security', async () => {
  const url = await sharedDatabaseUrl();
  await ensureRestrictedRole(url);
  const pool = new Pool(url, 1);
  onTestFinished(() => pool.close());
  const tenantId = randomUUID();
  const state = sql`SELECT current_tenant() AS "tenantId", row_security_active('heads'::regclass) AS "isGuarded"`;
  expect(await pool.inOneTrip(entering(tenantId), state)).toEqual([{ tenantId, isGuarded: true }]);
});
