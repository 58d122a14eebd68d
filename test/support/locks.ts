import pg from 'pg';
import { expect } from 'vitest';
import { query } from './postgres.js';

/** Holds a lock from outside, so that a test can keep the server's work waiting for as long as it likes. */
export async function holdLock(url: string, tenantId: string, statement: string) {
  const client = new pg.Client(url);
  client.on('error', () => {});
  await client.connect();
  await client.query(`BEGIN; SELECT enter_tenant('${tenantId}'); ${statement}`);
  return {
    /** Resolves once that many connections wait for a lock in the database. */
    async waitForWaiters(count = 1) {
      const WAITING = `SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
      await expect.poll(async () => (await query(url, WAITING)).length).toBeGreaterThanOrEqual(count);
    },
    release: () => client.end(),
  };
}

export const holdHead = (url: string, tenantId: string) =>
  holdLock(url, tenantId, `SELECT FROM heads WHERE tenant_id = '${tenantId}' FOR UPDATE`);
