import { Prisma, type Status } from './generated/client.js';

export * from './generated/client.js';

/** A transaction that has entered a tenant. */
export type Tx = Prisma.TransactionClient;

export const { sql, raw, empty } = Prisma;
export type Sql = Prisma.Sql;

export const allOf = (conditions: (Sql | false | undefined)[]): Sql =>
  Prisma.join([sql`true`, ...conditions.filter((condition) => typeof condition === 'object')], ' AND ');

/** Lists leave out what is archived, unless asked for it. With `<>`, the planner would expect no row where all are active. */
export const hasStatus = (wanted: Status | undefined) =>
  wanted ? sql`status = ${wanted}::status` : sql`status IN ('ACTIVE', 'PAUSED')`;

/** A numeric column that holds a whole number. */
export const toBigInt = (numeric: Prisma.Decimal) => BigInt(numeric.toFixed(0));

/** An array as one parameter, which Prisma need not walk. Only for values that need no quoting: numbers and ids. */
export const arrayOf = (values: readonly (string | number | bigint | boolean)[]) => `{${values.join()}}`;

/** Rows as one parameter, for `json_populate_recordset`. Unlike `createMany`, it meets no limit on parameters. */
export const jsonOf = (rows: readonly object[]) =>
  JSON.stringify(rows, (_, value: unknown) => (typeof value === 'bigint' ? value.toString() : value));

/**
 * Ends an INSERT ... SELECT that has no ON CONFLICT. Citus would turn a bare one into a COPY, which row-level security
 * forbids.
 */
export const NOT_AS_COPY = raw('RETURNING NULL');

/**
 * One row by its key, for each row to the left of it. A plain join would do the same, but for a new or restored tenant
 * the planner expects next to no rows, and may then scan the one table once for each row of the other.
 */
export const lookUp = (table: string, tenantId: string, key: string) =>
  sql`LATERAL (SELECT * FROM ${raw(table)} WHERE tenant_id = ${tenantId}::uuid AND ${raw(key)} LIMIT 1)`;

/** For the next rows in an index's order. After a large import the planner still expects few, and would sort them all. */
export async function queryInIndexOrder<Row>(tx: Tx, query: () => Promise<Row[]>): Promise<Row[]> {
  await tx.$executeRaw`SET LOCAL enable_sort = off`;
  const rows = await query();
  await tx.$executeRaw`SET LOCAL enable_sort TO DEFAULT`;
  return rows;
}
