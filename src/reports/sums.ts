import { z } from 'zod';
import { currentRows, type Rollup } from '../billing/rollup-queries.js';
import { type Day, localTime, startOfDay } from '../core/calendar.js';
import type { DayRange } from '../core/input.js';
import { checkLimit, LIMITS } from '../core/limits.js';
import { keyPart, type PageArgs, pager } from '../core/paging.js';
import { allOf, empty, raw, sql, type Sql, type Tx } from '../db/prisma.js';

/** A group of rows, with its sums by column. */
export interface Group<Measure extends string = string> {
  key: string;
  sums: Record<Measure, bigint>;
}

/** How to group a roll-up's rows. */
export interface Grouping {
  /** An expression for a group's key, as text. */
  key: string;
  join?: Sql;
  /** What to sum, where the join adds to the roll-up's own measures. */
  measures?: readonly string[];
}

/** Which groups to return. `having` and `order` may use `key` and the measures. */
export interface Selection {
  having?: Sql;
  order?: Sql;
  take?: number;
}

export const WHOLE: Grouping = { key: `''` };

export const inDays = ({ from, to }: DayRange) =>
  allOf([from !== undefined && sql`day >= ${from}::date`, to !== undefined && sql`day <= ${to}::date`]);

/** Some rows of a tenant's roll-up. */
export interface Source {
  rollup: Rollup;
  tenantId: string;
  where: Sql;
}

export const eachMeasure = (measures: readonly string[], column = (measure: string) => measure) =>
  raw(measures.map(column).join(', '));

/** A query for each group's `key` and its sums. */
export function groupSums({ rollup, tenantId, where }: Source, grouping: Grouping): Sql {
  const { key, join = empty, measures = rollup.measures } = grouping;
  return sql`
    SELECT (${raw(key)})::text COLLATE "C" AS key, ${eachMeasure(measures, (measure) => `sum(${measure}) AS ${measure}`)}
    FROM ${currentRows(rollup, tenantId, where)} AS facts ${join} GROUP BY 1`;
}

/** Sums travel as one text, with spaces between them. */
export function readSums<Measure extends string>(measures: readonly string[], row: { key: string; sums: string }) {
  const sums = row.sums.split(' ');
  const entries = measures.map((measure, index) => [measure, BigInt(sums[index]!)]);
  return { key: row.key, sums: Object.fromEntries(entries) as Record<Measure, bigint> };
}

export async function querySums<Measure extends string>(
  tx: Tx,
  source: Source,
  grouping: Grouping,
  { having = sql`true`, order = sql`key`, take }: Selection = {},
): Promise<Group<Measure>[]> {
  const { measures = source.rollup.measures } = grouping;
  const rows = await tx.$queryRaw<{ key: string; sums: string }[]>`
    SELECT key, concat_ws(' ', ${eachMeasure(measures)}) AS sums FROM (${groupSums(source, grouping)}) AS groups
    WHERE ${having} ORDER BY ${order} LIMIT ${take ?? null}`;
  return rows.map((row) => readSums<Measure>(measures, row));
}

export const noSums = <Measure extends string>(measures: readonly Measure[]) =>
  ({ key: '', sums: Object.fromEntries(measures.map((measure) => [measure, 0n])) }) as Group<Measure>;

/** Pages through groups by a measure, highest first. */
export function highestFirst<Line extends { key: string }>(
  name: string,
  measure: string,
  valueOf: (line: Line) => bigint,
) {
  const cursor = z.tuple([z.string().regex(/^-?\d{1,40}$/), keyPart.text]);
  const page = pager(name, cursor, (line: Line) => [valueOf(line).toString(), line.key]);
  return <Found extends Line>(args: PageArgs, query: (selection: Selection) => Promise<Found[]>) =>
    page(args, ({ after, take }) => {
      const having = after && sql`(-${raw(measure)}, key) > (-${after[0]}::numeric, ${after[1]})`;
      return query({ having, order: sql`${raw(measure)} DESC, key`, take });
    });
}

export type Interval = 'HOUR' | 'DAY' | 'MONTH';

export const BY_TIME: Record<Interval, Grouping> = {
  HOUR: { key: `to_char(hour, 'YYYY-MM-DD"T"HH24:MI:SS"Z"')` },
  DAY: { key: 'day' },
  MONTH: { key: `to_char(day, 'YYYY-MM-01')` },
};

export interface Bucket {
  startsAt: Date;
  day: Day;
}

export const bucketOf = (zone: string, interval: Interval, key: string): Bucket =>
  interval === 'HOUR'
    ? { startsAt: new Date(key), day: localTime(zone, Date.parse(key)).day }
    : { startsAt: startOfDay(zone, key), day: key };

export async function timeSeries<Figures extends { key: string }>(
  zone: string,
  interval: Interval,
  query: (selection: Selection) => Promise<Figures[]>,
): Promise<(Figures & Bucket)[]> {
  const groups = await query({ take: LIMITS.buckets.value + 1 });
  checkLimit('buckets', groups.length, ['interval']);
  return groups.map((group) => ({ ...group, ...bucketOf(zone, interval, group.key) }));
}
