import { z } from 'zod';
import { distinct, indexBy } from '../core/collections.js';
import { conflict, type InputPath, notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import type { Advertiser, AllowanceChange, Tx } from '../db/prisma.js';
import { advertiserScope, type Caller, read } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import { blankAdvertiser, type Edit, saveAdvertisers } from './save-advertisers.js';

export type { Advertiser, AllowanceChange };

/** The advertiser whom the caller names, if the caller may name her and she exists. */
export async function requireAdvertiser(tx: Tx, caller: Caller, named: string, path: InputPath): Promise<Advertiser> {
  const id = advertiserScope(caller, named, path);
  const advertiser = await tx.advertiser.findUnique({ where: { tenantId_id: { tenantId: caller.tenant.id, id } } });
  if (!advertiser) throw notFound(path, 'advertiser');
  return advertiser;
}

/** For a filter: the id of the advertiser that a request is about, if any. */
export async function scopedAdvertiserId(tx: Tx, caller: Caller, named: string | undefined, path: InputPath) {
  if (named !== undefined) await requireAdvertiser(tx, caller, named, path);
  return advertiserScope(caller, named, path);
}

export function refuseIfArchived(advertiser: Advertiser, path: InputPath): void {
  if (advertiser.status === 'ARCHIVED') {
    throw conflict(path, `The advertiser "${advertiser.name}" is archived. An admin can make her active again.`);
  }
}

/** The advertiser whose campaigns, bids or negative keywords a change is about to edit. */
export async function claimAdvertiser(change: Change, named: string, path: InputPath): Promise<Advertiser> {
  const advertiser = await requireAdvertiser(change.tx, change.caller, named, path);
  refuseIfArchived(advertiser, path);
  await change.claim([advertiser.id]);
  return advertiser;
}

/** The same for the owners of things that the caller may see. */
export async function claimOwners(change: Change, things: readonly { advertiserId: string }[], path: InputPath) {
  const ids = distinct(things.map(({ advertiserId }) => advertiserId));
  const advertisers = await change.tx.advertiser.findMany({ where: { tenantId: change.tenantId, id: { in: ids } } });
  for (const advertiser of advertisers) refuseIfArchived(advertiser, path);
  await change.claim(ids);
  return indexBy(advertisers, ({ id }) => id);
}

export function editAdvertiser(caller: Caller, id: string, path: InputPath, edit: Edit): Promise<Advertiser> {
  return applyChange(caller, async (change) => {
    const before = await requireAdvertiser(change.tx, caller, id, path);
    if (edit.status === undefined) refuseIfArchived(before, path);
    if (edit.name !== undefined && edit.name !== before.name) {
      await refuseIfNameIsTaken(change, edit.name);
      await change.claim([before.id]);
    }
    if (edit.externalId !== before.externalId) await refuseIfExternalIdIsTaken(change, edit.externalId);
    const after = { ...before, ...edit };
    await saveAdvertisers(change, [{ before, after }]);
    return after;
  });
}

async function refuseIfNameIsTaken({ tx, tenantId }: Change, name: string): Promise<void> {
  if (await tx.advertiser.count({ where: { tenantId, name } })) {
    throw conflict(['input', 'name'], 'Another advertiser has this name. Choose a different one.');
  }
}

async function refuseIfExternalIdIsTaken({ tx, tenantId }: Change, externalId: string | null | undefined) {
  if (externalId && (await tx.advertiser.count({ where: { tenantId, externalId } })))
    throw conflict(['input', 'externalId'], 'Another advertiser has this external id.');
}

const newAdvertiser = input.withInput({ name: input.name, externalId: input.orNull(input.label) });

export function createAdvertiser(caller: Caller, args: z.input<typeof newAdvertiser>): Promise<Advertiser> {
  const { name, externalId } = input.parse(newAdvertiser, args).input;
  return applyChange(caller, async (change) => {
    await refuseIfNameIsTaken(change, name);
    await refuseIfExternalIdIsTaken(change, externalId);
    const after = { ...blankAdvertiser(change, name), externalId };
    await saveAdvertisers(change, [{ before: undefined, after }]);
    return after;
  });
}

const newName = input.withInput({ id: input.id, name: input.name });

export function renameAdvertiser(caller: Caller, args: z.input<typeof newName>) {
  const { id, name } = input.parse(newName, args).input;
  return editAdvertiser(caller, id, ['input', 'id'], { name });
}

const newExternalId = input.withInput({ id: input.id, externalId: input.orNull(input.label) });

export function setExternalId(caller: Caller, args: z.input<typeof newExternalId>) {
  const { id, externalId } = input.parse(newExternalId, args).input;
  return editAdvertiser(caller, id, ['input', 'id'], { externalId });
}

export function setAdvertiserStatus(caller: Caller, args: z.input<typeof input.statusChange>) {
  const { id, status } = input.parse(input.statusChange, args).input;
  return editAdvertiser(caller, id, ['input', 'id'], { status });
}

const filter = z.object({
  search: input.optional(input.text),
  status: input.listedStatus,
  externalId: input.optional(input.label),
});
const byName = pager('advertisers', keyPart.text, (advertiser: Advertiser) => advertiser.name);

export function listAdvertisers(caller: Caller, args: z.input<typeof filter> & PageArgs) {
  const { search, status, externalId } = input.parse(filter, args);
  return byName(args, ({ after, take }) =>
    read(caller, (tx) =>
      tx.advertiser.findMany({
        where: {
          tenantId: caller.tenant.id,
          id: caller.advertiserId ?? undefined,
          status,
          externalId,
          name: { gt: after },
          AND: { name: input.containing(search) },
        },
        orderBy: { name: 'asc' },
        take,
      }),
    ),
  );
}

export const findAdvertisers = (caller: Caller, ids: string[]) =>
  read(caller, (tx) => tx.advertiser.findMany({ where: { tenantId: caller.tenant.id, id: { in: ids } } }));
