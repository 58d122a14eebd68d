import { type Day, dayOf } from '../core/calendar.js';
import { CandorError, type InputPath } from '../core/errors.js';
import { type ArchivedDay, raw, sql, type Sql, type Tx } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';

// The horizon is the end of the last archived day. Lists begin there. A row behind it stays in the database only while
// a later one points to it, or until `candor archive` has got round to deleting it.

export type Count = 'auction_count' | 'entry_count';

const ofLastArchivedDay = (tenantId: string, column: string) => sql`(
  SELECT ${raw(column)} FROM archived_days
  WHERE tenant_id = ${tenantId}::uuid AND archived_at IS NOT NULL ORDER BY day DESC LIMIT 1)`;

// As subqueries, these are of the same moment as the rest of a statement.

export const archivedCount = (tenantId: string, count: Count): Sql =>
  sql`coalesce(${ofLastArchivedDay(tenantId, count)}, 0)`;

export const horizonDay = (tenantId: string): Sql => sql`coalesce(${ofLastArchivedDay(tenantId, 'day')}, '-infinity')`;

/** A day is closed before it is archived: from then on, no event is taken for it. */
export const queryLastClosedDay = (tx: Tx, tenantId: string): Promise<ArchivedDay | null> =>
  tx.archivedDay.findFirst({ where: { tenantId }, orderBy: { day: 'desc' } });

export const queryLastArchivedDay = (tx: Tx, tenantId: string): Promise<ArchivedDay | null> =>
  tx.archivedDay.findFirst({ where: { tenantId, archivedAt: { not: null } }, orderBy: { day: 'desc' } });

export async function findArchivedThrough(caller: Caller): Promise<Day | null> {
  const last = await read(caller, (tx) => queryLastArchivedDay(tx, caller.tenant.id));
  return last && dayOf(last.day);
}

export const gone = (inputPath: InputPath, reason: string) => new CandorError('GONE', reason, { inputPath });
