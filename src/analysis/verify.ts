import type { Auction } from '../auctions/auction.js';
import { queryCharges, queryRecords } from '../auctions/record.js';
import { replay } from '../auctions/replay.js';
import { querySelected } from '../auctions/selection.js';
import { AUCTION_NUMBERS } from '../billing/numbering.js';
import { inBatches } from '../core/collections.js';
import type { DayRange } from '../core/input.js';
import { sql, type Tx } from '../db/prisma.js';
import { type Caller, read } from '../tenants/caller.js';
import { queryBookFaults } from './book-checks.js';
import type { Fault } from './check.js';

const BATCH = 500;

export interface Verification {
  replayedCount: number;
  faults: Fault[];
  /** Whether it stopped early, with enough faults to go on. */
  truncated: boolean;
}

const MOST_FAULTS = 200;

async function replayAll(tx: Tx, tenantId: string, auctions: Auction[]): Promise<Fault[]> {
  const records = await queryRecords(tx, tenantId, auctions);
  const charges = await queryCharges(tx, tenantId, auctions);
  // What was archived meanwhile may have lost its parts.
  const horizon = (await AUCTION_NUMBERS.rangeOf(tx, tenantId, {})).after;
  const faults: Fault[] = [];
  for (const { number } of auctions.filter(({ number }) => number > horizon)) {
    const record = records.get(number);
    const problems = record
      ? await replay(record, charges.get(number) ?? []).catch((error: Error) => [
          `it cannot be replayed: ${error.message}`,
        ])
      : ['its snapshot or slot set version is missing'];
    const row = `number ${number} (${AUCTION_NUMBERS.idOf(tenantId, number)})`;
    faults.push(...problems.map((problem) => ({ table: 'auctions', row, problem })));
  }
  return faults;
}

/** Checks all of a tenant's books against its ledger, and replays the auctions of a range. It is safe under load. */
export async function verifyTenant(caller: Caller, range: DayRange): Promise<Verification> {
  const tenantId = caller.tenant.id;
  const faults = await read(caller, (tx) => queryBookFaults(tx, tenantId));
  const numbers = await read(caller, (tx) => AUCTION_NUMBERS.rangeOf(tx, tenantId, range));
  const selection = { tenantId, condition: sql`true`, ...numbers };
  const next = (last: Auction | undefined) =>
    read(caller, (tx) => querySelected(tx, { ...selection, after: last?.number ?? selection.after }, 'asc', BATCH));

  let replayedCount = 0;
  for await (const auctions of inBatches(BATCH, next)) {
    if (faults.length >= MOST_FAULTS) return { replayedCount, faults, truncated: true };
    faults.push(...(await read(caller, (tx) => replayAll(tx, tenantId, auctions))));
    replayedCount += auctions.length;
  }
  return { replayedCount, faults, truncated: false };
}
