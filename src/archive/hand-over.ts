import { setTimeout as sleep } from 'node:timers/promises';
import { runChecks } from '../analysis/check.js';
import { dayChecks, dayChecksums } from '../analysis/rollup-checks.js';
import { rememberQueries } from '../auctions/query-privacy.js';
import { OPENING_BALANCES } from '../billing/balances.js';
import { addSums, spanBetween, withFacts } from '../billing/rollup-queries.js';
import { sql, type Tx } from '../db/prisma.js';
import { rollUp } from '../reports/extend-rollups.js';
import { type Caller, read } from '../tenants/caller.js';
import type { ClosedDay } from './closing.js';
import type { DayContents } from './day-files.js';
import { DETAIL } from './tables.js';

// Once a day's rows are gone, the roll-ups and the opening balances must speak for it.

const ROLL_UP_PAUSE_MS = 200;

async function rollUpAll(caller: Caller): Promise<void> {
  const where = { tenantId: caller.tenant.id };
  const head = await read(caller, (tx) => tx.head.findUniqueOrThrow({ where }));
  for (;;) {
    await rollUp(caller.platform.database, where.tenantId);
    const mark = await read(caller, (tx) => tx.rollupMark.findUniqueOrThrow({ where }));
    const counts = ['auctionCount', 'entryCount', 'attributionCount'] as const;
    if (counts.every((count) => mark[count] >= head[count])) return;
    // A node was rolling up just then.
    await sleep(ROLL_UP_PAUSE_MS);
  }
}

/** Refuses a day whose sums are not those of its rows: afterwards, nobody could tell which had been right. */
export async function checkSums(caller: Caller, { tenantId, day, auctions, entries }: ClosedDay): Promise<void> {
  await rollUpAll(caller);
  const span = sql`
    SELECT ${auctions.after}::bigint, ${auctions.upTo}::bigint, ${entries.after}::bigint, ${entries.upTo}::bigint,
      coalesce(min(number) - 1, 0), coalesce(max(number), 0)
    FROM (SELECT number FROM attributions WHERE tenant_id = ${tenantId}::uuid AND day = ${day}::date OFFSET 0) AS of_the_day`;
  const [fault] = await read(caller, (tx) => runChecks(tx, dayChecks(tenantId, day, span)));
  if (fault) {
    throw new Error(
      `The books of ${day} are not in order: ${fault.table}, ${fault.row}: ${fault.problem}. Run candor verify.`,
    );
  }
}

/** Events have no numbers that would show a row to be missing, so they are counted once more. */
async function checkCounts(tx: Tx, day: ClosedDay, files: DayContents): Promise<void> {
  const expected = { auctions: day.auctions.upTo - day.auctions.after, ledger: day.entries.upTo - day.entries.after };
  const counted: Record<string, number> = { ...expected, clicks: 0, purchases: 0, attributions: 0 };
  for (const name of ['clicks', 'purchases', 'attributions'] as const) {
    for (const part of DETAIL[name].parts(day)) {
      const [{ count }] = await tx.$queryRaw<[{ count: bigint }]>`SELECT count(*) FROM (SELECT FROM ${part}) AS part`;
      counted[name]! += Number(count);
    }
  }
  for (const [name, count] of Object.entries(counted)) {
    const { rows } = files[name]!;
    if (rows !== count)
      throw new Error(`${name}.parquet of ${day.day} has ${rows} rows, and should have ${count}. Run candor verify.`);
  }
}

/** Moves the horizon past a day whose files are checked, in one transaction. Auctions do not wait for it. */
export function moveHorizon(caller: Caller, closed: ClosedDay, files: DayContents): Promise<void> {
  const { tenantId, day, auctions, entries } = closed;
  return caller.platform.database.general.inTenant(tenantId, async (tx) => {
    const moved = await tx.$executeRaw`
      UPDATE archived_days SET archived_at = ${new Date(caller.platform.clock())}, checksums = ${dayChecksums(tenantId, day)}
      WHERE tenant_id = ${tenantId}::uuid AND day = ${day}::date AND archived_at IS NULL`;
    if (moved === 0) throw new Error(`Another run of candor archive has taken ${day} over.`);
    await checkCounts(tx, closed, files);

    const span = spanBetween(
      { auctionCount: auctions.after, entryCount: entries.after },
      { auctionCount: auctions.upTo, entryCount: entries.upTo },
    );
    await tx.$executeRaw`${withFacts(tenantId, span, [OPENING_BALANCES])} ${addSums(tenantId, OPENING_BALANCES)}`;
    const { keepsSearchTerms } = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
    if (keepsSearchTerms) await tx.$executeRaw(rememberQueries(tenantId, auctions));
  });
}
