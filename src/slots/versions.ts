import { distinct, indexBy } from '../core/collections.js';
import { keyPart, pager, type Window } from '../core/paging.js';
import type { Billing, SlotSetVersion as VersionRow, Tx } from '../db/prisma.js';
import type { MechanismName } from '../mechanisms/index.js';
import { type Caller, read } from '../tenants/caller.js';
import type { Rules } from './rules.js';

export interface SlotSetVersion extends Rules {
  slotSetId: string;
  version: number;
  billing: Billing;
  createdAt: Date;
}

export const toVersion = (row: VersionRow): SlotSetVersion => ({
  ...row,
  mechanism: row.mechanism as MechanismName,
  reserveMicros: Number(row.reserveMicros),
});

export interface VersionRef {
  slotSetId: string;
  slotSetVersion: number;
}

export const versionKey = ({ slotSetId, slotSetVersion }: VersionRef) => `${slotSetId}/${slotSetVersion}`;

/** The versions that the references name, by `versionKey`. */
export async function queryVersions(tx: Tx, tenantId: string, refs: readonly VersionRef[]) {
  const rows = await tx.slotSetVersion.findMany({
    where: {
      tenantId,
      slotSetId: { in: distinct(refs.map((ref) => ref.slotSetId)) },
      version: { in: distinct(refs.map((ref) => ref.slotSetVersion)) },
    },
  });
  return indexBy(rows.map(toVersion), ({ slotSetId, version }) => versionKey({ slotSetId, slotSetVersion: version }));
}

export const versionPage = pager('versions', keyPart.int, ({ version }: SlotSetVersion) => version);

/** The same window of each slot set's versions, newest first. */
export async function findVersionsOf(caller: Caller, slotSetIds: string[], { after, take }: Window<number>) {
  const tenantId = caller.tenant.id;
  const slotSets = await read(caller, (tx) =>
    tx.slotSet.findMany({
      where: { tenantId, id: { in: slotSetIds } },
      select: {
        id: true,
        versions: { where: { tenantId, version: { lt: after } }, orderBy: { version: 'desc' }, take },
      },
    }),
  );
  return new Map(slotSets.map(({ id, versions }) => [id, versions.map(toVersion)]));
}
