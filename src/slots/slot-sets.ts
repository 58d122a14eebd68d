import { v7 as newId } from 'uuid';
import { z } from 'zod';
import { formatMillionths } from '../core/decimal.js';
import { type InputPath, notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { Billing, type Prisma, type Status, type Tx } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import { applyChange, type Change, type Facts } from '../tenants/change.js';
import { checkMayBill, ctrs, DEFAULT_PARAMETERS, defaultMechanism, overrideRules, ruleFields } from './rules.js';
import { type SlotSetVersion, toVersion } from './versions.js';

export type { SlotSetVersion };

export interface SlotSet {
  id: string;
  name: string;
  status: Status;
  latest: SlotSetVersion;
}

export async function querySlotSets(
  tx: Tx,
  where: Prisma.SlotSetWhereInput & { tenantId: string },
  take?: number,
): Promise<SlotSet[]> {
  const rows = await tx.slotSet.findMany({
    where,
    include: { versions: { where: { tenantId: where.tenantId }, orderBy: { version: 'desc' }, take: 1 } },
    orderBy: [{ name: 'asc' }, { id: 'asc' }],
    take,
  });
  return rows.map(({ id, name, status, versions }) => ({ id, name, status, latest: toVersion(versions[0]!) }));
}

export async function requireSlotSet(tx: Tx, tenantId: string, id: string, path: InputPath): Promise<SlotSet> {
  const [slotSet] = await querySlotSets(tx, { tenantId, id });
  if (!slotSet) throw notFound(path, 'slot set');
  return slotSet;
}

const settingFacts = (settings: SlotSetVersion): Facts => ({
  ctrs: settings.ctrsPpm.map(formatMillionths).join(', '),
  mechanism: settings.mechanism,
  reservePrice: formatMillionths(settings.reserveMicros),
  epsilon: formatMillionths(settings.epsilonPpm),
  beta: formatMillionths(settings.betaPpm),
  billing: settings.billing,
});

const factsOf = ({ name, status, latest }: SlotSet): Facts => ({
  name,
  status,
  version: String(latest.version),
  ...settingFacts(latest),
});

async function save(change: Change, before: SlotSet | undefined, after: SlotSet): Promise<SlotSet> {
  const { tx, tenantId, marketVersion } = change;
  const { id, name, status, latest } = after;
  if (!change.note({ kind: 'SLOT_SET', id, name }, before && factsOf(before), factsOf(after))) return after;
  await tx.slotSet.upsert({
    where: { tenantId_id: { tenantId, id } },
    create: { tenantId, id, name, status, marketVersion },
    update: { name, status, marketVersion },
  });
  if (latest !== before?.latest) await tx.slotSetVersion.create({ data: { tenantId, ...latest } });
  return after;
}

const newSlotSet = input.withInput({
  ...ruleFields,
  ctrs,
  name: input.name,
  billing: input.orDefault(z.enum(Billing), 'PER_IMPRESSION'),
});

export function createSlotSet(caller: Caller, args: z.input<typeof newSlotSet>): Promise<SlotSet> {
  const { name, billing, ...given } = input.parse(newSlotSet, args).input;
  const defaults = { ...DEFAULT_PARAMETERS, ctrsPpm: given.ctrs, mechanism: defaultMechanism(caller.tenant) };
  const id = newId();
  return applyChange(caller, (change) => {
    const latest = { ...overrideRules(defaults, given), billing, slotSetId: id, version: 1, createdAt: change.at };
    checkMayBill(caller.tenant, latest.mechanism, ['input', 'mechanism']);
    return save(change, undefined, { id, name, status: 'ACTIVE', latest });
  });
}

const slotSetUpdate = input.withInput({
  ...ruleFields,
  id: input.id,
  name: input.optional(input.name),
  billing: input.optional(z.enum(Billing)),
});

export function updateSlotSet(caller: Caller, args: z.input<typeof slotSetUpdate>): Promise<SlotSet> {
  const { id, name, billing, ...given } = input.parse(slotSetUpdate, args).input;
  if (given.mechanism) checkMayBill(caller.tenant, given.mechanism, ['input', 'mechanism']);
  return applyChange(caller, async (change) => {
    const before = await requireSlotSet(change.tx, change.tenantId, id, ['input', 'id']);
    const next: SlotSetVersion = {
      ...overrideRules(before.latest, given),
      billing: billing ?? before.latest.billing,
      slotSetId: id,
      version: before.latest.version + 1,
      createdAt: change.at,
    };
    const isSame = JSON.stringify(settingFacts(next)) === JSON.stringify(settingFacts(before.latest));
    return save(change, before, { ...before, name: name ?? before.name, latest: isSame ? before.latest : next });
  });
}

export function setSlotSetStatus(caller: Caller, args: z.input<typeof input.statusChange>): Promise<SlotSet> {
  const { id, status } = input.parse(input.statusChange, args).input;
  return applyChange(caller, async (change) => {
    const before = await requireSlotSet(change.tx, change.tenantId, id, ['input', 'id']);
    return save(change, before, { ...before, status });
  });
}

const filter = z.object({ status: input.listedStatus });
const byName = pager('slot sets', z.tuple([keyPart.text, keyPart.id]), ({ name, id }: SlotSet) => [name, id]);

export function listSlotSets(caller: Caller, args: z.input<typeof filter> & PageArgs) {
  const { status } = input.parse(filter, args);
  return byName(args, ({ after, take }) => {
    const following = after && [{ name: { gt: after[0] } }, { name: after[0], id: { gt: after[1] } }];
    return read(caller, (tx) => querySlotSets(tx, { tenantId: caller.tenant.id, status, OR: following }, take));
  });
}

export const findSlotSets = (caller: Caller, ids: string[]) =>
  read(caller, (tx) => querySlotSets(tx, { tenantId: caller.tenant.id, id: { in: ids } }));
