import type { Sql, Tx } from '../db/prisma.js';

/** A statement that selects a `row` and a `problem` for each fault. One statement sees one moment of the database. */
export interface Check {
  table: string;
  faults: Sql;
}

export interface Fault {
  table: string;
  row: string;
  problem: string;
}

const MOST_FAULTS_OF_A_CHECK = 50;

export async function runChecks(tx: Tx, checks: readonly Check[]): Promise<Fault[]> {
  const found: Fault[] = [];
  for (const { table, faults } of checks) {
    const rows = await tx.$queryRaw<Omit<Fault, 'table'>[]>`${faults} LIMIT ${MOST_FAULTS_OF_A_CHECK}`;
    found.push(...rows.map((row) => ({ table, ...row })));
  }
  return found;
}
