import { DateTime } from 'luxon';
import { addDays, DAY_MS, startOfDay } from '../core/calendar.js';
import { daysIn } from './days.js';
import { badRow } from './refusals.js';
import { type Cell, textOf } from './sheet.js';

const TIME_OF_DAY = /[ T](\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)? ?(?:(Z|UTC|GMT)|([+-]\d\d?):?(\d\d)?)?$/i;
const MOST_REMEMBERED = 10_000;

/** A workbook counts in days, and keeps the time as their fraction. */
function spelled(cell: Cell): string {
  if (typeof cell === 'string' || cell.kind !== 'unusable' || !cell.day) return textOf(cell);
  if (cell.text.includes('-')) return cell.text;
  const ms = Math.round(((Number(cell.text) % 1) * DAY_MS) / 1000) * 1000;
  return ms === 0 ? cell.day : `${cell.day} ${new Date(ms).toISOString().slice(11, 19)}`;
}

/** Reads dates with or without a time. One without an offset is in the tenant's zone. */
export class Moments {
  /** Most products of a feed share their dates, and a zone's offset is slow to look up. */
  private readonly remembered = new Map<string, Date>();

  constructor(private readonly zone: string) {}

  /** A day without a time stands for its first moment if it starts something, and for its end otherwise. */
  read(cell: Cell, edge: 'start' | 'end', row: number): Date {
    const text = spelled(cell);
    const key = `${edge} ${text}`;
    let moment = this.remembered.get(key);
    if (!moment) {
      if (this.remembered.size === MOST_REMEMBERED) this.remembered.clear();
      this.remembered.set(key, (moment = this.parse(text, edge, row)));
    }
    return moment;
  }

  private parse(value: string, edge: 'start' | 'end', row: number): Date {
    const [day, otherDay] = daysIn(value);
    if (!day || day < '1900' || day.length > 10) throw badRow(row, 'notADate', { value });
    if (otherDay) throw badRow(row, 'ambiguousDate', { value, day, otherDay });
    if (!value.includes(':'))
      return startOfDay(this.zone, edge === 'start' || day === '9999-12-31' ? day : addDays(day, 1));

    const [, hours, minutes, seconds = '00', half, utc, offsetHours, offsetMinutes = '00'] =
      TIME_OF_DAY.exec(value) ?? [];
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const zone = utc ? 'utc' : offsetHours ? `UTC${offsetHours}:${offsetMinutes}` : this.zone;
    const moment = DateTime.fromISO(`${day}T${String(hour).padStart(2, '0')}:${minutes}:${seconds}`, { zone });
    if (!moment.isValid) throw badRow(row, 'notADate', { value });
    // Shops write the last day of 9999 for "never", which an offset must not carry into a year of five digits.
    return new Date(Math.min(moment.toMillis(), Date.UTC(9999, 11, 31)));
  }
}
