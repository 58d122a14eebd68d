import type { z } from 'zod';
import { type Advertiser, refuseIfArchived } from '../advertisers/advertisers.js';
import { requireNamed } from '../advertisers/sellers.js';
import { formatMillionths, MILLION } from '../core/decimal.js';
import { badInput, conflict } from '../core/errors.js';
import * as input from '../core/input.js';
import { limitExceeded, LIMITS } from '../core/limits.js';
import { keyPart, pager, type Window } from '../core/paging.js';
import type { FundEntry } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import { claimEntryTime } from './head.js';
import { queryStandings } from './standing.js';

export type { FundEntry };

const newEntry = input.withInput({
  advertiserId: input.optional(input.id),
  externalId: input.optional(input.label),
  amount: input.amountMicros.refine((micros) => micros > 0n, 'Give an amount above 0.'),
  requestId: input.text.min(1, 'Give at least one character.'),
  note: input.optional(input.name),
});

type Wanted = Pick<FundEntry, 'advertiserId' | 'amountMicros' | 'note' | 'requestId'>;

async function earlierEntry({ tx, tenantId }: Change, { requestId, advertiserId, amountMicros, note }: Wanted) {
  const earlier = await tx.fundEntry.findFirst({ where: { tenantId, requestId } });
  if (!earlier) return undefined;
  if (earlier.advertiserId === advertiserId && earlier.amountMicros === amountMicros && earlier.note === note)
    return earlier;
  throw conflict(['input', 'requestId'], 'This id was used for a different top-up or refund. Give each its own.');
}

/** The head must be locked, so that no charge comes between this and the commit. */
async function checkBalance({ tx, caller }: Change, advertiser: Advertiser, amountMicros: bigint): Promise<void> {
  const funds = (await queryStandings(tx, caller, [advertiser])).get(advertiser.id)!.advertiser.fundsMicros;
  if (funds + amountMicros < 0n)
    throw badInput(['input', 'amount'], `Only ${formatMillionths(funds)} is left to refund.`);
  if (funds + amountMicros > BigInt(LIMITS.amount.value) * BigInt(MILLION))
    throw limitExceeded('amount', ['input', 'amount']);
}

function enterFunds(caller: Caller, args: z.input<typeof newEntry>, sign: 1n | -1n): Promise<FundEntry> {
  const { amount, requestId, note = null, ...named } = input.parse(newEntry, args).input;
  const path = ['input', 'advertiserId'];
  return applyChange(caller, async (change) => {
    const { tx, tenantId, marketVersion } = change;
    const advertiser = await requireNamed(change, named);
    const advertiserId = advertiser.id;
    const wanted = { advertiserId, amountMicros: sign * amount, note, requestId };
    const earlier = await earlierEntry(change, wanted);
    if (earlier) return earlier;
    if (sign > 0n) refuseIfArchived(advertiser, path);

    const { at, day } = await claimEntryTime(tx, caller.tenant, caller.platform.clock());
    await checkBalance(change, advertiser, wanted.amountMicros);
    const facts = { [sign > 0n ? 'topUp' : 'refund']: formatMillionths(amount), note, requestId };
    change.note({ kind: 'FUNDS', id: advertiserId, name: advertiser.name }, undefined, facts);
    await tx.advertiser.update({
      where: { tenantId_id: { tenantId, id: advertiserId } },
      data: { fundedMicros: { increment: wanted.amountMicros }, marketVersion },
    });
    return tx.fundEntry.create({ data: { ...wanted, tenantId, marketVersion, at, day: new Date(day) } });
  });
}

export const topUpFunds = (caller: Caller, args: z.input<typeof newEntry>) => enterFunds(caller, args, 1n);
export const refundFunds = (caller: Caller, args: z.input<typeof newEntry>) => enterFunds(caller, args, -1n);

export const fundEntryPage = pager('fund entries', keyPart.number, (entry: FundEntry) => Number(entry.marketVersion));

/** The same window of each advertiser's entries, newest first. */
export async function findFundEntriesOf(caller: Caller, advertiserIds: string[], { after, take }: Window<number>) {
  const advertisers = await read(caller, (tx) =>
    tx.advertiser.findMany({
      where: { tenantId: caller.tenant.id, id: { in: advertiserIds } },
      select: {
        id: true,
        fundEntries: {
          where: { tenantId: caller.tenant.id, marketVersion: { lt: after } },
          orderBy: { marketVersion: 'desc' },
          take,
        },
      },
    }),
  );
  return new Map(advertisers.map(({ id, fundEntries }) => [id, fundEntries]));
}
