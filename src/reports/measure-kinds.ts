import { ratio } from '../core/decimal.js';

/**
 * What one row adds to a sum, in SQL. A row of `winners` is a slot won, with its `slot` and its `price` per click.
 * The rows of `entries` and `attributions` are those of the ledger and of the table of that name.
 */
export type Addends = Partial<Record<'winners' | 'entries' | 'attributions', string>>;

/** A column of the roll-ups. */
export interface StoredSum {
  column: string;
  unit: 'MICROS' | 'COUNT';
  addends: Addends;
}

/** The sums of a group of rows, by column. */
type Sums = Record<string, bigint>;

export interface Measure<Value = bigint | number | null> {
  /** Absent where it follows from other measures. */
  stored?: StoredSum;
  read: (sums: Sums) => Value;
  /** The same in SQL, to sort by. The columns are null for a row that has no figures. */
  expression: string;
  /** Tables sort by it, under its name in capitals. */
  sortable?: true;
  /** Search terms have it too. They cannot sum a winner's `slot` or `price`. */
  byQuery?: true;
}

export const orZero = (column: string) => `coalesce(${column}, 0)`;

export const money = (column: string, addends: Addends) => ({
  stored: { column, unit: 'MICROS' as const, addends },
  read: (sums: Sums) => sums[column]!,
  expression: orZero(column),
});

export const count = (column: string, addends: Addends) => ({
  stored: { column, unit: 'COUNT' as const, addends },
  read: (sums: Sums) => Number(sums[column]),
  expression: orZero(column),
});

export const moneyLess = (whole: string, part: string) => ({
  read: (sums: Sums) => sums[whole]! - sums[part]!,
  expression: orZero(`${whole} - ${part}`),
});

const quotient =
  <Value>(divide: (part: bigint, whole: bigint) => Value) =>
  (part: string, whole: string) => ({
    read: (sums: Sums) => (sums[whole]! > 0n ? divide(sums[part]!, sums[whole]!) : null),
    expression: `CASE WHEN ${whole} > 0 THEN round(${part} / ${whole}, 12) END`,
  });

export const per = quotient(ratio);

/** Rounded down. */
export const moneyPer = quotient((micros, whole) => micros / whole);
