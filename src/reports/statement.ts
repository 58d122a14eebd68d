import { z } from 'zod';
import { type Advertiser, requireAdvertiser } from '../advertisers/advertisers.js';
import type { FundEntry } from '../billing/funds.js';
import { addDays, type Day, localTime, periodEnd } from '../core/calendar.js';
import { ascending } from '../core/collections.js';
import { sum } from '../core/decimal.js';
import { badInput } from '../core/errors.js';
import * as input from '../core/input.js';
import { arrayOf, type Tx } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import { querySpend } from './spend-report.js';

const MONTH_FORM = 'Give a month such as "2026-03".';
export const month = z.string(MONTH_FORM).regex(/^(19[7-9]\d|[2-9]\d{3})-(0[1-9]|1[0-2])$/, MONTH_FORM);

export interface StatementMonth {
  month: string;
  from: Day;
  to: Day;
  endsAt: Date;
  isFinal: boolean;
}

/** For a month that has ended, it moves the ledger's time past it, so that a node with a slow clock cannot add to it. */
export async function openMonth(caller: Caller, month: string): Promise<StatementMonth> {
  const { id: tenantId, timeZone } = caller.tenant;
  const now = caller.platform.clock();
  const from = `${month}-01`;
  if (from > localTime(timeZone, now).day) throw badInput(['month'], 'This month has not begun.');
  const endsAt = periodEnd(timeZone, 'MONTH', from)!;
  const isFinal = endsAt.getTime() <= now;
  if (isFinal) {
    await read(caller, (tx) =>
      tx.head.updateMany({ where: { tenantId, writtenAt: { lt: endsAt } }, data: { writtenAt: endsAt } }),
    );
  }
  return { month, from, to: localTime(timeZone, endsAt.getTime() - 1).day, endsAt, isFinal };
}

/** The names that advertisers and campaigns had at a moment, for those that have been renamed since. */
async function queryFormerNames(tx: Tx, tenantId: string, ids: readonly string[], moment: Date) {
  const rows = await tx.$queryRaw<{ id: string; name: string }[]>`
    SELECT DISTINCT ON (subject_id) subject_id AS id, change ->> 'before' AS name
    FROM audit_entries, jsonb_array_elements(changes) AS change
    WHERE tenant_id = ${tenantId}::uuid AND subject_id = ANY(${arrayOf(ids)}::uuid[]) AND at >= ${moment}
      AND change ->> 'field' = 'name' AND change ->> 'before' IS NOT NULL
    ORDER BY subject_id, market_version`;
  return new Map(rows.map(({ id, name }) => [id, name]));
}

async function queryFundsBefore(tx: Tx, { tenantId, id: advertiserId }: Advertiser, day: Day): Promise<bigint> {
  const where = { tenantId, advertiserId, day: { lt: new Date(day) } };
  const { _sum: funded } = await tx.fundEntry.aggregate({ where, _sum: { amountMicros: true } });
  const [spent] = await querySpend(tx, tenantId, { advertiserId, to: addDays(day, -1) }, 'WHOLE');
  return (funded.amountMicros ?? 0n) - (spent?.prepaid ?? 0n);
}

export interface StatementLine {
  advertiserId: string;
  campaignId: string;
  name: string;
  charges: bigint;
  credits: bigint;
}

export async function queryStatement(
  tx: Tx,
  currency: string,
  advertiser: Advertiser,
  { from, to, endsAt, ...month }: StatementMonth,
) {
  const { tenantId, id: advertiserId } = advertiser;
  const openingBalance = await queryFundsBefore(tx, advertiser, from);
  const fundEntries: FundEntry[] = await tx.fundEntry.findMany({
    where: { tenantId, advertiserId, day: { gte: new Date(from), lte: new Date(to) } },
    orderBy: { marketVersion: 'asc' },
  });
  const spends = (await querySpend(tx, tenantId, { advertiserId, from, to }, 'CAMPAIGN')).filter(
    ({ spend, credited }) => spend !== 0n || credited !== 0n,
  );
  const campaigns = await tx.campaign.findMany({ where: { tenantId, id: { in: spends.map(({ key }) => key) } } });
  const formerNames = await queryFormerNames(
    tx,
    tenantId,
    [advertiser, ...campaigns].map(({ id }) => id),
    endsAt,
  );
  const names = new Map([advertiser, ...campaigns].map(({ id, name }) => [id, formerNames.get(id) ?? name]));

  const lines = spends.map(({ key, spend, credited }): StatementLine => ({
    advertiserId,
    campaignId: key,
    name: names.get(key)!,
    charges: spend + credited,
    credits: credited,
  }));
  const amounts = fundEntries.map(({ amountMicros }) => amountMicros);
  return {
    ...month,
    advertiserId,
    advertiserName: names.get(advertiserId)!,
    currency,
    openingBalance,
    topUps: sum(amounts.filter((amount) => amount > 0n)),
    refunds: -sum(amounts.filter((amount) => amount < 0n)),
    charges: sum(lines.map(({ charges }) => charges)),
    credits: sum(lines.map(({ credits }) => credits)),
    toInvoice: sum(spends.map(({ spend, prepaid }) => spend - prepaid)),
    closingBalance: openingBalance + sum(amounts) - sum(spends.map(({ prepaid }) => prepaid)),
    fundEntries,
    campaigns: lines.sort((a, b) => ascending(a.name, b.name)),
  };
}

export type Statement = Awaited<ReturnType<typeof queryStatement>>;

const statementArgs = z.object({ advertiserId: input.id, month });

/** From the primary: a replica that lags would make a month look final before it is all there. */
export async function statement(caller: Caller, args: z.input<typeof statementArgs>): Promise<Statement> {
  const { advertiserId, month } = input.parse(statementArgs, args);
  const opened = await openMonth(caller, month);
  return read(caller, async (tx) =>
    queryStatement(
      tx,
      caller.tenant.currency,
      await requireAdvertiser(tx, caller, advertiserId, ['advertiserId']),
      opened,
    ),
  );
}
