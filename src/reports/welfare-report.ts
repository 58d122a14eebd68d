import type { z } from 'zod';
import { formatPicos, ratio } from '../core/decimal.js';
import * as input from '../core/input.js';
import { allOf, sql, type Tx } from '../db/prisma.js';
import { type MechanismName, MECHANISMS } from '../mechanisms/index.js';
import { mechanism } from '../slots/rules.js';
import { requireSlotSet } from '../slots/slot-sets.js';
import { type Caller, readHistory } from '../tenants/caller.js';
import { WELFARE_HOURS, WELFARE_MEASURES } from './rollup-definitions.js';
import {
  type Bucket,
  BY_TIME,
  type Group,
  type Grouping,
  inDays,
  type Interval,
  noSums,
  querySums,
  type Selection,
  timeSeries,
  WHOLE,
} from './sums.js';

type Measure = (typeof WELFARE_MEASURES)[number] | 'gameable_auctions';

const TRUTHFUL = Object.values(MECHANISMS)
  .filter(({ truthfulFor }) => truthfulFor === 'PRIVATE_ALLOWANCES' || truthfulFor === 'PUBLIC_ALLOWANCES')
  .map(({ name }) => name);

/** Counted as the rows are read, since which mechanisms are truthful is the catalogue's to say. */
const WITH_GAMEABLE = {
  measures: [...WELFARE_MEASURES, 'gameable_auctions'] as Measure[],
  join: sql`, LATERAL (SELECT CASE WHEN mechanism = ANY(${TRUTHFUL}::text[]) THEN 0 ELSE auctions END) AS g (gameable_auctions)`,
};

const figuresOf = ({ key, sums }: Group<Measure>) => ({
  key,
  auctionCount: Number(sums.auctions),
  welfare: formatPicos(sums.welfare_picos),
  statedWelfare: formatPicos(sums.welfare_picos + sums.withheld_value_picos),
  optimalWelfare: formatPicos(sums.optimal_welfare_picos),
  efficiency: ratio(sums.welfare_picos, sums.optimal_welfare_picos),
  revenue: formatPicos(sums.revenue_picos),
  utility: formatPicos(sums.utility_picos),
  fillRate: ratio(sums.slots_filled, sums.slots_offered),
  truthful: sums.gameable_auctions === 0n,
});

export const welfareFilter = input.withDayRange({
  slotSetId: input.optional(input.id),
  mechanism: input.optional(mechanism),
});

export type WelfareScope = z.output<typeof welfareFilter>;
export type WelfareFigures = ReturnType<typeof figuresOf>;
export type WelfareReport = WelfareFigures & WelfareScope;
export type MechanismWelfare = WelfareFigures & { mechanism: MechanismName };
export type SlotSetWelfare = WelfareFigures & { slotSetId: string };
export type WelfareBucket = WelfareFigures & Bucket;

const GROUPINGS = {
  ...BY_TIME,
  WHOLE,
  MECHANISM: { key: 'mechanism' },
  SLOT_SET: { key: 'slot_set_id' },
} satisfies Record<string, Grouping>;

export type WelfareBreakdown = keyof typeof GROUPINGS;

export async function queryWelfare(
  tx: Tx,
  tenantId: string,
  scope: WelfareScope,
  by: WelfareBreakdown,
  selection?: Selection,
) {
  const where = allOf([
    inDays(scope),
    scope.slotSetId !== undefined && sql`slot_set_id = ${scope.slotSetId}::uuid`,
    scope.mechanism !== undefined && sql`mechanism = ${scope.mechanism}`,
  ]);
  const source = { rollup: WELFARE_HOURS, tenantId, where };
  return (await querySums<Measure>(tx, source, { ...GROUPINGS[by], ...WITH_GAMEABLE }, selection)).map(figuresOf);
}

export async function checkWelfareScope(tx: Tx, caller: Caller, { slotSetId }: WelfareScope): Promise<void> {
  if (slotSetId) await requireSlotSet(tx, caller.tenant.id, slotSetId, ['slotSetId']);
}

export function welfareReport(caller: Caller, args: z.input<typeof welfareFilter>): Promise<WelfareReport> {
  const scope = input.parse(welfareFilter, args);
  return readHistory(caller, async (tx) => {
    await checkWelfareScope(tx, caller, scope);
    const [total = figuresOf(noSums(WITH_GAMEABLE.measures))] = await queryWelfare(
      tx,
      caller.tenant.id,
      scope,
      'WHOLE',
    );
    return { ...total, ...scope };
  });
}

const breakDown = (caller: Caller, scope: WelfareScope, by: WelfareBreakdown, selection?: Selection) =>
  readHistory(caller, (tx) => queryWelfare(tx, caller.tenant.id, scope, by, selection));

export const welfareByMechanism = async (caller: Caller, scope: WelfareScope): Promise<MechanismWelfare[]> =>
  (await breakDown(caller, scope, 'MECHANISM')).map((line) => ({ ...line, mechanism: line.key as MechanismName }));

export const welfareBySlotSet = async (caller: Caller, scope: WelfareScope): Promise<SlotSetWelfare[]> =>
  (await breakDown(caller, scope, 'SLOT_SET')).map((line) => ({ ...line, slotSetId: line.key }));

export const welfareByTime = (caller: Caller, scope: WelfareScope, interval: Interval): Promise<WelfareBucket[]> =>
  timeSeries(caller.tenant.timeZone, interval, (selection) => breakDown(caller, scope, interval, selection));
