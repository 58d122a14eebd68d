import { z } from 'zod';
import { DAY_MS } from '../core/calendar.js';
import { notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { type ApiKey, arrayOf, sql } from '../db/prisma.js';
import { type Caller, read } from './caller.js';
import { applyChange, type Change, type Subject } from './change.js';

/** A person's access, from the making of her link. It is stored as a key that expires, and is checked like one. */
export type Session = ApiKey & { createdById: string; sessionHours: number; expiresAt: Date };

export const isSession = (row: ApiKey): row is Session => row.createdById !== null;

type Named = Pick<Session, 'id' | 'name'>;

export const sessionSubject = ({ id, name }: Named): Subject => ({ kind: 'SESSION', id, name });

export function statusOf({ revokedAt, expiresAt, signedInAt }: Session, nowMs: number) {
  if (revokedAt) return 'ENDED';
  if (expiresAt.getTime() <= nowMs) return 'EXPIRED';
  return signedInAt ? 'ACTIVE' : 'INVITED';
}

export async function endSessions(change: Change, sessions: readonly Named[], how: 'revoked' | 'signedOut') {
  if (sessions.length === 0) return;
  for (const session of sessions) change.note(sessionSubject(session), { [how]: 'false' }, { [how]: 'true' });
  await change.write(sql`
    UPDATE api_keys SET revoked_at = ${change.at}
    WHERE tenant_id = ${change.tenantId}::uuid AND id = ANY(${arrayOf(sessions.map(({ id }) => id))}::uuid[])`);
}

/** Whoever held a key or a session could have let herself in by a link, and from there by another. */
export async function endSessionsMadeBy(change: Change, makerId: string): Promise<void> {
  const { tx, tenantId, at } = change;
  const live = await tx.$queryRaw<Named[]>`
    WITH RECURSIVE made AS (
      SELECT * FROM api_keys WHERE tenant_id = ${tenantId}::uuid AND created_by_id = ${makerId}::uuid
      UNION ALL
      SELECT next.* FROM made JOIN api_keys AS next ON next.tenant_id = ${tenantId}::uuid AND next.created_by_id = made.id
      WHERE made.role = 'ADMIN'
    )
    SELECT id, name FROM made WHERE revoked_at IS NULL AND expires_at > ${at} ORDER BY id`;
  await endSessions(change, live, 'revoked');
}

export function revokeSession(caller: Caller, args: z.input<typeof input.byId>): Promise<Session> {
  const { id } = input.parse(input.byId, args);
  return applyChange(caller, async (change) => {
    const session = await change.tx.apiKey.findFirst({ where: { tenantId: change.tenantId, id } });
    const isInReach = caller.role === 'ADMIN' || session?.createdById === caller.keyId;
    if (!session || !isSession(session) || !isInReach) throw notFound(['id'], 'session');
    if (!session.revokedAt) await endSessions(change, [session], 'revoked');
    await endSessionsMadeBy(change, id);
    return { ...session, revokedAt: session.revokedAt ?? change.at };
  });
}

/** How long after its expiry admins can still look a session up. */
const KEPT_MS = 30 * DAY_MS;
const DELETED_AT_A_TIME = 5000;

/**
 * Deletes some of the sessions that expired long ago, and returns how many. The audit trail keeps their names. One that
 * let another in stays for as long as that one does, since a revocation must find its way along them.
 */
export function deleteOldSessions({ platform, tenant }: Caller): Promise<number> {
  const isTenants = sql`tenant_id = ${tenant.id}::uuid`;
  return platform.database.general.inTenant(tenant.id, async (tx) => {
    // See prisma/functions/refuse_change.sql.
    await tx.$executeRaw`SET LOCAL candor.archiving = 'on'`;
    return tx.$executeRaw`
      DELETE FROM api_keys WHERE ${isTenants} AND id IN (
        SELECT id FROM api_keys AS old WHERE ${isTenants} AND expires_at < ${new Date(platform.clock() - KEPT_MS)}
          AND NOT EXISTS (SELECT FROM api_keys WHERE ${isTenants} AND created_by_id = old.id)
        LIMIT ${DELETED_AT_A_TIME})`;
  });
}

const filter = z.object({
  advertiserId: input.optional(input.id),
  search: input.optional(input.text),
  liveOnly: input.orDefault(z.boolean(), false),
});

const newestFirst = pager('sessions', keyPart.id, (session: Session) => session.id);

export function listSessions(caller: Caller, args: z.input<typeof filter> & PageArgs) {
  const { advertiserId, search, liveOnly } = input.parse(filter, args);
  const where = {
    tenantId: caller.tenant.id,
    createdById: { not: null },
    advertiserId,
    name: input.containing(search),
    ...(liveOnly && { revokedAt: null, expiresAt: { gt: new Date(caller.platform.clock()) } }),
  };
  return newestFirst(args, async ({ after, take }) => {
    const rows = await read(caller, (tx) =>
      tx.apiKey.findMany({ where: { ...where, id: { lt: after } }, orderBy: { id: 'desc' }, take }),
    );
    return rows.filter(isSession);
  });
}
