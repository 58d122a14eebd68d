import type { z } from 'zod';
import { bidIdsIn } from '../bids/bids.js';
import { scopeToCampaign } from '../campaigns/campaigns.js';
import * as input from '../core/input.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { arrayOf, type LedgerEntry, raw, sql, type Tx } from '../db/prisma.js';
import { type Caller, read, readHistory } from '../tenants/caller.js';
import { checkEndIsKept, ENTRY_NUMBERS, type NumberRange } from './numbering.js';

export type { LedgerEntry };

export const ledgerFilter = input.withDayRange({
  advertiserId: input.optional(input.id),
  campaignId: input.optional(input.id),
});

/** The entries that a filter picks out, among those committed so far. */
export interface LedgerSelection extends NumberRange {
  advertiserId: string | undefined;
  campaignId: string | undefined;
}

export async function selectLedger(
  tx: Tx,
  caller: Caller,
  filter: z.output<typeof ledgerFilter>,
): Promise<LedgerSelection> {
  const scope = await scopeToCampaign(tx, caller, filter);
  await checkEndIsKept(tx, caller.tenant, filter);
  return { ...scope, ...(await ENTRY_NUMBERS.rangeOf(tx, caller.tenant.id, filter)) };
}

export async function queryLedger(
  tx: Tx,
  tenantId: string,
  selection: LedgerSelection,
  order: 'asc' | 'desc',
  take: number,
) {
  const { advertiserId, campaignId, after, upTo } = selection;
  const orderBy = { number: order };
  if (campaignId === undefined) {
    return tx.ledgerEntry.findMany({
      where: { tenantId, advertiserId, number: { gt: after, lte: upTo } },
      orderBy,
      take,
    });
  }
  const rows = await tx.$queryRaw<{ number: bigint }[]>`
    SELECT number FROM ledger_entries
    WHERE tenant_id = ${tenantId}::uuid AND number > ${after}::bigint AND number <= ${upTo}::bigint
      AND advertiser_id = ${advertiserId}::uuid AND bid_id IN (${bidIdsIn(tenantId, campaignId)})
    ORDER BY number ${raw(order)} LIMIT ${take}`;
  return tx.ledgerEntry.findMany({ where: { tenantId, number: { in: rows.map(({ number }) => number) } }, orderBy });
}

const newestFirst = pager('ledger', keyPart.number, (entry: LedgerEntry) => Number(entry.number));

export function listLedger(caller: Caller, args: z.input<typeof ledgerFilter> & PageArgs) {
  const filter = input.parse(ledgerFilter, args);
  return newestFirst(args, ({ after: last = Infinity, take }) =>
    readHistory(caller, async (tx) => {
      const selection = await selectLedger(tx, caller, filter);
      const tenantId = caller.tenant.id;
      if (last <= selection.after) await ENTRY_NUMBERS.checkKept(tx, tenantId, last, ['after']);
      return queryLedger(tx, tenantId, { ...selection, upTo: Math.min(selection.upTo, last - 1) }, 'desc', take);
    }),
  );
}

export const queryEntries = (tx: Tx, tenantId: string, numbers: number[]) =>
  tx.ledgerEntry.findMany({ where: { tenantId, number: { in: numbers } } });

export const findEntries = (caller: Caller, numbers: number[]) =>
  read(caller, (tx) => queryEntries(tx, caller.tenant.id, numbers));

/** Only this very condition lets the planner use the partial index on auction numbers. */
export const IS_VIEW_OR_CLICK = sql`kind <> 'IMPRESSION' AND kind <> 'CREDIT'`;

export const queryViewsAndClicks = (tx: Tx, tenantId: string, auctionNumbers: readonly number[]) =>
  tx.$queryRaw<{ number: bigint; auctionNumber: bigint; slot: number; kind: 'VIEW' | 'CLICK' }[]>`
    SELECT number, auction_number AS "auctionNumber", slot, kind::text FROM ledger_entries
    WHERE tenant_id = ${tenantId}::uuid AND ${IS_VIEW_OR_CLICK}
      AND auction_number = ANY(${arrayOf(auctionNumbers)}::bigint[])`;
