import { HOUR_MS } from '../core/calendar.js';
import type { Database } from '../db/database.js';

// Each node has its own setting, and no auction stores how long its tokens last. But `candor archive` must know.

export const NOTE_EVERY_MS = HOUR_MS;

/** A node notes its lifetime of tokens as it starts, and then for as long as it runs. */
export const noteLifetime = (database: Database, lifetimeMs: number, nowMs: number) =>
  database.asOperator(
    (tx) => tx.$executeRaw`
      INSERT INTO token_lifetimes VALUES (${lifetimeMs / 1000}::int, ${new Date(nowMs)})
      ON CONFLICT (seconds) DO UPDATE SET used_at = greatest(token_lifetimes.used_at, excluded.used_at)`,
  );

/** Of all tokens that have been issued since a moment. */
export async function longestLifetimeMs(database: Database, since: Date): Promise<number> {
  const noted = await database.asOperator((tx) => tx.tokenLifetime.findMany());
  const lastNotedMs = Math.max(...noted.map(({ usedAt }) => usedAt.getTime()));
  const mayHaveRunFromMs = Math.min(since.getTime(), lastNotedMs) - 2 * NOTE_EVERY_MS;
  const inUse = noted.filter(({ usedAt }) => usedAt.getTime() >= mayHaveRunFromMs);
  return 1000 * Math.max(0, ...inUse.map(({ seconds }) => seconds));
}
