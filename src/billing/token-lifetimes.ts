import { type Clock, HOUR_MS } from '../core/calendar.js';
import type { Database } from '../db/database.js';

// Each node has its own setting, and no auction stores how long its tokens last. But `candor archive` must know.

const NOTE_EVERY_MS = HOUR_MS;

/** Notes a node's lifetime of tokens, now and for as long as it runs. Returns how to stop. */
export async function keepNotingLifetime(
  database: Database,
  lifetimeMs: number,
  clock: Clock,
  onError: (error: unknown) => void,
): Promise<() => void> {
  const note = () =>
    database.asOperator(
      (tx) => tx.$executeRaw`
        INSERT INTO token_lifetimes VALUES (${lifetimeMs / 1000}::int, ${new Date(clock())})
        ON CONFLICT (seconds) DO UPDATE SET used_at = greatest(token_lifetimes.used_at, excluded.used_at)`,
    );
  await note();
  const timer = setInterval(() => void note().catch(onError), NOTE_EVERY_MS).unref();
  return () => clearInterval(timer);
}

/** Of all tokens that have been issued since a moment. */
export async function longestLifetimeMs(database: Database, since: Date): Promise<number> {
  const noted = await database.asOperator((tx) => tx.tokenLifetime.findMany());
  const lastNotedMs = Math.max(...noted.map(({ usedAt }) => usedAt.getTime()));
  const mayHaveRunFromMs = Math.min(since.getTime(), lastNotedMs) - 2 * NOTE_EVERY_MS;
  const inUse = noted.filter(({ usedAt }) => usedAt.getTime() >= mayHaveRunFromMs);
  return 1000 * Math.max(0, ...inUse.map(({ seconds }) => seconds));
}
