import type { z } from 'zod';
import { formatMillionths, larger } from '../core/decimal.js';
import { badInput, conflict, notFound } from '../core/errors.js';
import * as input from '../core/input.js';
import type { LedgerEntry } from '../db/prisma.js';
import type { Caller } from '../tenants/caller.js';
import { applyChange, type Change } from '../tenants/change.js';
import { claimEntryTime } from './head.js';
import { queryEntries } from './ledger.js';
import { ENTRY_NUMBERS } from './numbering.js';

const newCredit = input.withInput({
  chargeId: input.text,
  amount: input.optional(input.amountMicros.refine((micros) => micros > 0n, 'Give an amount above 0.')),
  reason: input.name,
  requestId: input.requestId,
});

type Credit = z.output<typeof newCredit>['input'];

async function earlierCredit({ tx, tenantId }: Change, chargeNumber: number, { amount, reason, requestId }: Credit) {
  const earlier = requestId && (await tx.ledgerEntry.findFirst({ where: { tenantId, requestId } }));
  if (!earlier) return undefined;
  const isSameAmount = amount === undefined || amount === -earlier.amountMicros;
  if (Number(earlier.creditedNumber) === chargeNumber && earlier.reason === reason && isSameAmount) return earlier;
  throw conflict(['input', 'requestId'], 'This id was used for a different credit. Give each credit its own.');
}

/** The amounts to give back. The part over the allowance goes first: it is the part that cost her something. */
async function amountsOf({ tx, tenantId }: Change, charge: LedgerEntry, wanted: bigint | undefined) {
  const { _sum: credited } = await tx.ledgerEntry.aggregate({
    where: { tenantId, creditedNumber: charge.number },
    _sum: { amountMicros: true, withinAllowanceMicros: true },
  });
  const left = charge.amountMicros + (credited.amountMicros ?? 0n);
  const withinLeft = charge.withinAllowanceMicros + (credited.withinAllowanceMicros ?? 0n);
  if (left === 0n) throw conflict(['input', 'chargeId'], 'Nothing of this charge is left to credit.');
  const amount = wanted ?? left;
  if (amount > left) throw badInput(['input', 'amount'], `Only ${formatMillionths(left)} is left to credit.`);
  return { amountMicros: -amount, withinAllowanceMicros: -larger(0n, amount - (left - withinLeft)) };
}

/** A credit is entered today, but frees budget and allowance only in the periods of the charge that it gives back. */
export function creditCharge(caller: Caller, args: z.input<typeof newCredit>): Promise<LedgerEntry> {
  const credit = input.parse(newCredit, args).input;
  const chargeNumber = ENTRY_NUMBERS.numberOf(caller.tenant.id, credit.chargeId);
  return applyChange(caller, async (change) => {
    const { tx, tenantId } = change;
    const earlier = await earlierCredit(change, chargeNumber, credit);
    if (earlier) return earlier;

    // The head is locked first, so that the charge is not deleted between this check and the commit.
    const { head, at, hour, day } = await claimEntryTime(tx, caller.tenant, caller.platform.clock());
    await ENTRY_NUMBERS.checkKept(tx, tenantId, chargeNumber, ['input', 'chargeId'], 'It can no longer be credited.');
    const [charge] = await queryEntries(tx, tenantId, [chargeNumber]);
    if (!charge) throw notFound(['input', 'chargeId'], 'charge');
    if (charge.kind === 'CREDIT') throw badInput(['input', 'chargeId'], 'This is a credit. Give the id of a charge.');
    const amounts = await amountsOf(change, charge, credit.amount);
    const { id, name } = await tx.advertiser.findFirstOrThrow({ where: { tenantId, id: charge.advertiserId } });
    const facts = { chargeId: credit.chargeId, amount: formatMillionths(-amounts.amountMicros), reason: credit.reason };
    change.note({ kind: 'CREDIT', id, name }, undefined, facts);

    const number = head.entryCount + 1;
    await tx.head.update({ where: { tenantId }, data: { entryCount: number } });
    return tx.ledgerEntry.create({
      data: {
        ...charge,
        ...amounts,
        number,
        at,
        hour,
        day: new Date(day),
        kind: 'CREDIT',
        writtenOffMicros: 0n,
        waivedMicros: null,
        creditedNumber: charge.number,
        reason: credit.reason,
        requestId: credit.requestId,
      },
    });
  });
}
