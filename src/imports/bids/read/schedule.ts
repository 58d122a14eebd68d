import { daysIn } from '../../../files/days.js';
import { textAt } from '../../../files/field.js';
import type { Row } from '../../../files/sheet.js';
import { isUnset } from '../../../files/vocabulary.js';
import { columnsFor } from './columns.js';
import type { Role } from './dialect.js';
import type { Reading } from './reading.js';

export interface DateCell {
  text: string;
  /** None if it is no date, and two if it is ambiguous. */
  days: string[];
}

export interface Schedule {
  start?: DateCell;
  end?: DateCell;
}

const NO_DATE = /^(no end date|no end|ongoing|open)$/i;
const DATES_REMEMBERED = 10_000;

/** Reads start and end dates. Files repeat a few on every row, and parsing one is slow. */
export class Schedules {
  private readonly known = new Map<string, DateCell>();

  constructor(private readonly reading: Reading) {}

  /** A plain "Start date" is a parent's own only on its own row. Elsewhere it may be the period of a report. */
  of(row: Row, whose: 'campaign' | 'own' | 'both'): Schedule {
    const dateFor = (own: Role, campaigns: Role) =>
      (whose === 'campaign' ? undefined : this.dateIn(row, own)) ??
      (whose === 'own' ? undefined : this.dateIn(row, campaigns));
    return { start: dateFor('start', 'campaignStart'), end: dateFor('end', 'campaignEnd') };
  }

  private dateIn(row: Row, role: Role): DateCell | undefined {
    const [header] = columnsFor(this.reading.columns, role);
    const text = textAt(row, header?.index);
    if (!header || text === undefined || isUnset(text) || NO_DATE.test(text)) return undefined;
    const date = this.known.get(text) ?? {
      text,
      days: daysIn(row.cells[header.index], this.reading.dialect.isMonthFirst),
    };
    if (this.known.size < DATES_REMEMBERED) this.known.set(text, date);
    return date;
  }
}

export const isUnreadable = ({ start, end }: Schedule) => start?.days.length === 0 || end?.days.length === 0;

/** Under any reading of its dates. */
export const mayBeOutside = ({ start, end }: Schedule, today: string) =>
  Boolean(start?.days.some((day) => day > today) || end?.days.some((day) => day < today));
