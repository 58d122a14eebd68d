import { HOUR_MS } from '../core/calendar.js';
import { CandorError, hasCode } from '../core/errors.js';
import type { Tx } from '../db/prisma.js';
import { type Caller, type Platform, type Tenant, tenantSuspended } from './caller.js';
import { applyChange } from './change.js';
import { hashSecret, newTenantKey, tenantIdOfKey } from './key-format.js';
import { queryKey } from './query-key.js';
import { endSessions, isSession, type Session, sessionSubject, statusOf } from './sessions.js';

// What a person does who holds only a link or a cookie, and so is no caller yet.

async function querySession(tx: Tx, tenantId: string, hash: string) {
  const row = await queryKey(tx, tenantId, hash);
  return row && isSession(row) ? row : undefined;
}

async function findSession({ database }: Platform, use: 'link' | 'session', secret: string) {
  const tenantId = tenantIdOfKey(secret);
  if (!tenantId) return undefined;
  // As a party of their own, strangers who try links cannot crowd out the tenant's reads.
  return database.read(tenantId, (tx) => querySession(tx, tenantId, hashSecret(use, secret)), 'sign-in');
}

const badLink = (problem: string) => new CandorError('UNAUTHENTICATED', `This link ${problem}. Ask for a new one.`);

function usable<Found extends Session & { tenant: Tenant }>(link: Found | undefined, nowMs: number): Found {
  if (!link) throw badLink('has been used already, or is not complete');
  const status = statusOf(link, nowMs);
  if (status !== 'INVITED') throw badLink(status === 'EXPIRED' ? 'has expired' : 'has been revoked');
  if (link.tenant.suspended) throw tenantSuspended();
  return link;
}

/** Without her advertiser, so that neither that one's quota nor a long import keeps her from coming and going. */
const callerOf = (platform: Platform, { id, name, role, tenant }: Session & { tenant: Tenant }): Caller => ({
  platform,
  tenant,
  role,
  keyId: id,
  keyName: name,
  advertiserId: null,
});

async function findLink(platform: Platform, secret: string) {
  const link = usable(await findSession(platform, 'link', secret), platform.clock());
  const { name, role, tenant, tenantId, advertiserId: id } = link;
  const advertiser =
    id === null
      ? null
      : await platform.database.read(tenantId, (tx) => tx.advertiser.findFirst({ where: { tenantId, id } }), 'sign-in');
  return { link, person: { name, role, tenantName: tenant.name, advertiserName: advertiser?.name ?? null } };
}

/** Whom a link would sign in. It stays unused. */
export const previewLink = async (platform: Platform, linkSecret: string) =>
  (await findLink(platform, linkSecret)).person;

/** Spends a link, and returns the secret of its session. */
export async function signIn(platform: Platform, linkSecret: string) {
  const { link, person } = await findLink(platform, linkSecret);
  return applyChange(callerOf(platform, link), async (change) => {
    const { tx, tenantId, at } = change;
    // Changes take turns, so of two who came with the same link, the second no longer finds it.
    const { id, sessionHours } = usable(await querySession(tx, tenantId, link.hash), at.getTime());
    const secret = newTenantKey(tenantId);
    const lifetimeMs = sessionHours * HOUR_MS;
    await tx.apiKey.update({
      where: { tenantId_id: { tenantId, id } },
      data: { hash: hashSecret('session', secret), signedInAt: at, expiresAt: new Date(at.getTime() + lifetimeMs) },
    });
    change.note(sessionSubject(link), { signedIn: 'false' }, { signedIn: 'true' });
    return { secret, lifetimeMs, person };
  });
}

/** Ends a session, if there is one. Those whom she let in stay. */
export async function signOut(platform: Platform, sessionSecret: string): Promise<void> {
  const session = await findSession(platform, 'session', sessionSecret);
  if (!session || statusOf(session, platform.clock()) !== 'ACTIVE') return;
  // A suspended tenant refuses the changes of its keys, but her session must not come back with it.
  const caller = { ...callerOf(platform, session), ...(session.tenant.suspended && { keyId: null }) };
  try {
    await applyChange(caller, (change) => endSessions(change, [session], 'signedOut'));
  } catch (error) {
    const hasEndedMeanwhile = hasCode(error, 'UNAUTHENTICATED');
    if (!hasEndedMeanwhile) throw error;
  }
}
