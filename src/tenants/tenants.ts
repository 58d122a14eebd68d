import { randomBytes } from 'node:crypto';
import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { conflict, type InputPath, notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { AllowanceMode } from '../db/prisma.js';
import { type MechanismName, MECHANISMS } from '../mechanisms/index.js';
import { canonicalLanguage } from '../words/language.js';
import { type Caller, operatorIn, type Platform, type Tenant } from './caller.js';
import { applyChange, type Change, changeIn, type ChangeWork, type Facts } from './change.js';
import { issueKey } from './keys.js';

const CURRENCIES = new Set(Intl.supportedValuesOf('currency'));

const language = z
  .string()
  .transform(canonicalLanguage)
  .pipe(z.string('Give a BCP 47 tag, such as "en" or "pt-BR".'))
  .nullish();

const attributionDays = input.optional(z.int().min(1, 'Give at least 1.').max(90, 'Give at most 90.'));

const newTenant = input.withInput({
  name: input.name,
  currency: input.orDefault(
    z
      .string()
      .toUpperCase()
      .refine((code) => CURRENCIES.has(code), 'Give an ISO 4217 code, such as "EUR".'),
    'USD',
  ),
  timeZone: input.orDefault(input.timeZone, 'UTC'),
  allowanceMode: input.orDefault(z.enum(AllowanceMode), 'PRIVATE'),
  prepaid: input.orDefault(z.boolean(), false),
  language,
  attributionDays,
});

const factsOf = (tenant: Tenant): Facts => ({
  name: tenant.name,
  currency: tenant.currency,
  timeZone: tenant.timeZone,
  allowanceMode: tenant.allowanceMode,
  prepaid: tenant.prepaidSince === null ? null : 'true',
  language: tenant.language,
  attributionDays: String(tenant.attributionDays),
  retentionDays: tenant.retentionDays?.toString() ?? null,
  keepsSearchTerms: tenant.keepsSearchTerms ? null : 'false',
  suspended: String(tenant.suspended),
  requestsPerSecond: tenant.requestsPerSecond?.toString() ?? null,
});

const noteTenant = (change: Change, before: Tenant | undefined, after: Tenant) =>
  change.note({ kind: 'TENANT', id: after.id, name: after.name }, before && factsOf(before), factsOf(after));

export function createTenant(platform: Platform, args: z.input<typeof newTenant>, id = newId()) {
  const { prepaid, ...settings } = input.parse(newTenant, args).input;
  const createdAt = new Date(platform.clock());
  return platform.database.write(id, async (tx) => {
    const tenant = await tx.tenant.create({
      data: { ...settings, id, createdAt, prepaidSince: prepaid ? 0n : null, clickSecret: randomBytes(32) },
    });
    await tx.head.create({ data: { tenantId: id, writtenAt: createdAt } });
    await tx.rollupMark.create({ data: { tenantId: id } });
    const { result } = await changeIn(tx, operatorIn(platform, tenant), (change) => {
      noteTenant(change, undefined, tenant);
      return issueKey(change, { role: 'ADMIN', name: 'First admin key' });
    });
    return { tenant, adminKey: result.key };
  });
}

export function findTenant(platform: Platform, args: { id: string }): Promise<Tenant | null> {
  const where = input.parse(input.byId, args);
  return platform.database.asOperator((tx) => tx.tenant.findUnique({ where }));
}

/** The operator, about to act in the tenant that she names. */
export async function enterAsOperator(platform: Platform, id: string, path: InputPath): Promise<Caller> {
  const tenant = await findTenant(platform, { id });
  if (!tenant) throw notFound(path, 'tenant');
  return operatorIn(platform, tenant);
}

const oldestFirst = pager('tenants', keyPart.id, (tenant: Tenant) => tenant.id);

export const listTenants = (platform: Platform, args: PageArgs) =>
  oldestFirst(args, ({ after, take }) =>
    platform.database.asOperator((tx) =>
      tx.tenant.findMany({ where: { id: { gt: after } }, orderBy: { id: 'asc' }, take }),
    ),
  );

type Settings = Partial<Omit<Tenant, 'id' | 'currency' | 'timeZone' | 'clickSecret' | 'createdAt'>>;

async function store(change: Change, data: Settings): Promise<Tenant> {
  const where = { id: change.tenantId };
  const before = await change.tx.tenant.findUniqueOrThrow({ where });
  const after = await change.tx.tenant.update({ where, data });
  noteTenant(change, before, after);
  if (after.language !== before.language) change.reloadsCaches = true;
  return after;
}

export const setSuspended = (caller: Caller, suspended: boolean) =>
  applyChange(caller, (change) => store(change, { suspended }));

const rateLimit = input.withInput({
  requestsPerSecond: z.int().min(1, 'Give at least 1, or null for no limit.').nullish(),
});

export function setRateLimit(caller: Caller, args: z.input<typeof rateLimit>) {
  const requestsPerSecond = input.parse(rateLimit, args).input.requestsPerSecond ?? null;
  return applyChange(caller, (change) => store(change, { requestsPerSecond }));
}

const tenantUpdate = input.withInput({
  name: input.optional(input.name),
  allowanceMode: input.optional(z.enum(AllowanceMode)),
  prepaid: input.optional(z.boolean()),
  language,
  attributionDays,
  retentionDays: z.int().min(1, 'Give at least 1, or null for ever.').max(36_500, 'Give at most 36,500.').nullish(),
  keepsSearchTerms: input.optional(z.boolean()),
});

/** `afterNewLanguage` is for what the layers above store by language, and runs in the same change. */
export function updateTenant(caller: Caller, args: z.input<typeof tenantUpdate>, afterNewLanguage: ChangeWork<void>) {
  const { prepaid, ...settings } = input.parse(tenantUpdate, args).input;
  return applyChange(caller, async (change) => {
    if (settings.allowanceMode === 'PRIVATE') await refuseIfAllowancesMustBePublic(change);
    const prepaidSince = await switchPrepaid(change, prepaid);
    const { language } = await change.tx.tenant.findUniqueOrThrow({ where: { id: change.tenantId } });
    const tenant = await store(change, { ...settings, prepaidSince });
    if (tenant.language !== language) await afterNewLanguage(change);
    return tenant;
  });
}

/** The new `prepaidSince`, or undefined if it stays. */
async function switchPrepaid(change: Change, prepaid: boolean | undefined) {
  const { prepaidSince } = await change.tx.tenant.findUniqueOrThrow({ where: { id: change.tenantId } });
  if (prepaid === undefined || prepaid === (prepaidSince !== null)) return undefined;
  return prepaid ? change.marketVersion : null;
}

async function refuseIfAllowancesMustBePublic({ tx, tenantId }: Change): Promise<void> {
  const slotSets = await tx.slotSet.findMany({
    where: { tenantId, status: 'ACTIVE' },
    include: { versions: { where: { tenantId }, orderBy: { version: 'desc' }, take: 1 } },
  });
  for (const { name, versions } of slotSets) {
    const mechanism = versions[0]!.mechanism as MechanismName;
    if (MECHANISMS[mechanism].needsPublicAllowances) {
      throw conflict(
        ['input', 'allowanceMode'],
        `The slot set "${name}" runs ${mechanism}. Change its mechanism first.`,
      );
    }
  }
}
