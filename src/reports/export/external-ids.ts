import { z } from 'zod';
import { findAdvertisers } from '../../advertisers/advertisers.js';
import { checkNamedOnce, unknownExternalId } from '../../advertisers/sellers.js';
import { badInput } from '../../core/errors.js';
import * as input from '../../core/input.js';
import { type Caller, read } from '../../tenants/caller.js';
import { type ExportRecord, lookup, type Row, type Table } from './table.js';

/** What every export that takes `advertiserId` takes too. */
export const externalIdParameters = z.object({
  externalId: input.optional(input.label),
  withExternalIds: input.orDefault(z.stringbool('Give true or false.'), false),
});

async function advertiserIdOf(caller: Caller, externalId: string): Promise<string> {
  // An advertiser must not learn which other ids exist.
  const where = { tenantId: caller.tenant.id, externalId, id: caller.advertiserId ?? undefined };
  const advertiser = await read(caller, (tx) => tx.advertiser.findFirst({ where, select: { id: true } }));
  if (!advertiser) throw unknownExternalId([]);
  return advertiser.id;
}

function addExternalIds(caller: Caller, { columns, batches }: Table): Table {
  if (!columns.includes('advertiserId')) throw badInput(['withExternalIds'], 'This file has no column advertiserId.');
  const advertisersOf = lookup((ids) => findAdvertisers(caller, ids));
  async function* withIds() {
    for await (const records of batches) {
      const rows = records.flatMap((record): (ExportRecord | Row)[] => record.winners ?? [record]);
      const advertisers = await advertisersOf(rows.map((row) => row.advertiserId as string));
      for (const row of rows) row.externalId = advertisers.get(row.advertiserId as string)!.externalId;
      yield records;
    }
  }
  return { columns: [...columns, 'externalId'], batches: withIds() };
}

/** Lets the site name advertisers by its own ids, both in the filter and in the file. */
export async function openWithExternalIds(
  caller: Caller,
  parameters: { advertiserId?: string },
  open: (caller: Caller, parameters: object) => Promise<Table>,
): Promise<Table> {
  const { externalId, withExternalIds } = input.parse(externalIdParameters, parameters as object);
  let { advertiserId } = parameters;
  if (externalId !== undefined) {
    checkNamedOnce({ advertiserId, externalId }, []);
    advertiserId = await advertiserIdOf(caller, externalId);
  }
  const table = await open(caller, { ...parameters, advertiserId });
  return withExternalIds ? addExternalIds(caller, table) : table;
}
