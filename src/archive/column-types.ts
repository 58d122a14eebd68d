import type { SchemaElement } from 'hyparquet';

/** How a kind of value goes from PostgreSQL, by way of JSON, into Parquet. No amount is ever a float on that way. */
export interface ColumnType {
  element: Omit<SchemaElement, 'name'>;
  /** Turns an SQL expression into one whose JSON `parse` takes. */
  select: (expression: string) => string;
  parse: (json: never) => unknown;
  isList?: boolean;
}

const asIs = <Value>(value: Value) => value;
const asText = (expression: string) => `(${expression})::text`;

const decimal = (precision: number, scale: number) =>
  ({ converted_type: 'DECIMAL', logical_type: { type: 'DECIMAL', precision, scale }, precision, scale }) as const;

export const TEXT: ColumnType = { element: { type: 'BYTE_ARRAY', converted_type: 'UTF8' }, select: asIs, parse: asIs };
export const FLAG: ColumnType = { element: { type: 'BOOLEAN' }, select: asIs, parse: asIs };
export const REAL: ColumnType = { element: { type: 'DOUBLE' }, select: asIs, parse: asIs };
export const INTEGER: ColumnType = { element: { type: 'INT64' }, select: asText, parse: BigInt };

/** Micros and ppm are the digits of a decimal with six places, and picos those of one with twelve. */
export const MILLIONTHS: ColumnType = { ...INTEGER, element: { type: 'INT64', ...decimal(18, 6) } };

const wide = (scale: number): ColumnType => ({
  ...INTEGER,
  element: { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 16, ...decimal(38, scale) },
});

/** For what can reach the limit on amounts, which has nineteen digits. */
export const LARGE_MILLIONTHS = wide(6);
export const PICOS = wide(12);

export const DAY: ColumnType = {
  element: { type: 'INT32', converted_type: 'DATE' },
  select: (expression) => `${expression} - date '1970-01-01'`,
  parse: asIs,
};

export const MOMENT: ColumnType = {
  element: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MILLIS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MILLIS' },
  },
  select: (expression) => `(1000 * extract(epoch FROM ${expression}))::bigint`,
  parse: BigInt,
};

export const BYTES: ColumnType = {
  element: { type: 'BYTE_ARRAY' },
  select: (expression) => `encode(${expression}, 'hex')`,
  parse: (hex: string) => Buffer.from(hex, 'hex'),
};

/** Of texts, integers or millionths. */
export const listOf = (item: ColumnType): ColumnType => ({
  element: item.element,
  select: (expression) => `coalesce((${expression})::text[], '{}')`,
  parse: (items: never[]) => items.map(item.parse),
  isList: true,
});
