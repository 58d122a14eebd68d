import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { MINUTE_MS } from '../core/calendar.js';
import { badInput, conflict } from '../core/errors.js';
import * as input from '../core/input.js';
import { Role } from '../db/prisma.js';
import { type Caller, forbidden } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import { hashSecret, newTenantKey } from '../tenants/key-format.js';
import { type Session, sessionSubject } from '../tenants/sessions.js';
import { requireNamed } from './sellers.js';

const ROLES_OF_PEOPLE: Role[] = ['ADMIN', 'ANALYST', 'ADVERTISER'];
const ROLE = ['input', 'role'];
const ADVERTISER = ['input', 'advertiserId'];

const newLink = input.withInput({
  name: input.name,
  role: z.enum(Role).refine((role) => ROLES_OF_PEOPLE.includes(role), 'A person is an ADMIN, ANALYST or ADVERTISER.'),
  advertiserId: input.optional(input.id),
  externalId: input.optional(input.label),
  advertiserName: input.optional(input.name),
  linkMinutes: input.orDefault(input.count(1, 'linkMinutes'), 1440),
  sessionHours: input.orDefault(input.count(1, 'sessionHours'), 168),
});

/** A site's key cannot read or change bids, so it could gain by a link. It takes an admin to allow that. */
async function checkMayGive({ tx, tenantId, caller }: Change, role: Role): Promise<void> {
  if (caller.role === 'ADMIN') return;
  if (!(await tx.apiKey.count({ where: { tenantId, id: caller.keyId!, signsInAdvertisers: true } }))) {
    throw forbidden('This key may not sign anyone in. An admin can issue one with signsInAdvertisers.');
  }
  if (role !== 'ADVERTISER') throw forbidden('This key may sign in advertisers only.', ROLE);
}

export function createSignInLink(caller: Caller, args: z.input<typeof newLink>) {
  const { name, role, advertiserName, linkMinutes, sessionHours, ...named } = input.parse(newLink, args).input;
  const isNamed = (named.advertiserId ?? named.externalId) !== undefined;
  if (role === 'ADVERTISER' && !isNamed) throw badInput(ADVERTISER, 'Say which advertiser she works for.');
  if (role !== 'ADVERTISER' && isNamed) throw badInput(ADVERTISER, 'Only the role ADVERTISER has an advertiser.');
  return applyChange(caller, async (change) => {
    const { tx, tenantId, at } = change;
    await checkMayGive(change, role);
    const advertiser = isNamed ? await requireNamed(change, named, { name: advertiserName }) : undefined;
    if (advertiser?.status === 'ARCHIVED') throw conflict(ADVERTISER, 'The advertiser is archived.');
    const advertiserId = advertiser?.id;
    const secret = newTenantKey(tenantId);
    const session = (await tx.apiKey.create({
      data: {
        tenantId,
        id: newId(),
        hash: hashSecret('link', secret),
        lastCharacters: '',
        name,
        role,
        advertiserId,
        createdAt: at,
        createdById: caller.keyId,
        sessionHours,
        expiresAt: new Date(at.getTime() + linkMinutes * MINUTE_MS),
      },
    })) as Session;
    change.note(sessionSubject(session), undefined, { role, advertiserId: advertiserId ?? null });
    // A fragment is sent to no server, so it stays out of logs, and fetching the link does not spend it.
    return { path: `/#link=${secret}`, session };
  });
}
