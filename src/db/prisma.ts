import { Prisma } from './generated/client.js';

export * from './generated/client.js';

/** A transaction that has entered a tenant. */
export type Tx = Prisma.TransactionClient;

export const { sql, raw, empty } = Prisma;
export type Sql = Prisma.Sql;

export const allOf = (conditions: (Sql | false | undefined)[]): Sql =>
  Prisma.join([sql`true`, ...conditions.filter((condition) => typeof condition === 'object')], ' AND ');

/** A numeric column that holds a whole number. */
export const toBigInt = (numeric: Prisma.Decimal) => BigInt(numeric.toFixed(0));

/** An array as one parameter, which Prisma need not walk. Only for values that need no quoting: numbers and ids. */
export const arrayOf = (values: readonly (string | number | bigint | boolean)[]) => `{${values.join()}}`;

/** Rows as one parameter, for `json_populate_recordset`. Unlike `createMany`, it meets no limit on parameters. */
export const jsonOf = (rows: readonly object[]) =>
  JSON.stringify(rows, (_, value: unknown) => (typeof value === 'bigint' ? value.toString() : value));
