import { currentRows, type Rollup } from '../billing/rollup-queries.js';
import { addDays, type Day, DAY_MS, offsetMsAt } from '../core/calendar.js';
import { groupBy } from '../core/collections.js';
import { sql, type Tx } from '../db/prisma.js';
import { Forecast, type PastDay } from '../pacing/forecast.js';

const DAYS_LOOKED_BACK = 28;

/** One column of the welfare roll-up. */
const AUCTIONS_BY_HOUR: Rollup = {
  table: 'welfare_hours',
  keys: ['day', 'hour'],
  measures: ['auctions'],
  facts: { name: 'traffic', query: 'SELECT day, hour, count(*) AS auctions FROM new_auctions GROUP BY day, hour' },
};

export interface TrafficHour {
  day: Day;
  hour: Date;
  auctions: number;
}

/** From the hours that had auctions, oldest first. */
export function forecastFrom(hours: readonly TrafficHour[], zone: string, nowMs: number): Forecast {
  const onTheClock = ({ hour }: TrafficHour) =>
    new Date(hour.getTime() + offsetMsAt(zone, hour.getTime())).getUTCHours();
  const days = [...groupBy(hours, ({ day }) => day)].map(([day, itsHours], index): PastDay => {
    const auctions = new Array<number | undefined>(24)
      .fill(undefined)
      .fill(0, index === 0 ? onTheClock(itsHours[0]!) : 0);
    for (const hour of itsHours) auctions[onTheClock(hour)] = hour.auctions;
    return { number: Date.parse(day) / DAY_MS, auctions };
  });
  return new Forecast(days, offsetMsAt(zone, nowMs));
}

/** It reads only days that have ended, so every node makes the same of them. */
export async function queryForecast(tx: Tx, tenant: { id: string; timeZone: string }, today: Day, nowMs: number) {
  const first = addDays(today, -DAYS_LOOKED_BACK);
  const rows = currentRows(AUCTIONS_BY_HOUR, tenant.id, sql`day >= ${first}::date AND day < ${today}::date`);
  const hours = await tx.$queryRaw<TrafficHour[]>`
    SELECT day::text, hour, sum(auctions)::float8 AS auctions FROM ${rows} AS hours GROUP BY day, hour ORDER BY hour`;
  return forecastFrom(hours, tenant.timeZone, nowMs);
}
