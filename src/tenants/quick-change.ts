import { hasCode } from '../core/errors.js';
import { camelCase } from '../core/text.js';
import { entering } from '../db/pool.js';
import { sql, type Sql, type Tx } from '../db/prisma.js';
import { type Caller, partyOf } from './caller.js';
import { Change } from './change.js';
import { quotasOf, quotaUsed } from './quota.js';

// Bids and stock change many times a second, and an ordinary change takes ten round trips through Prisma. A quick one
// takes two. Like an optimistic commit, it reads without a lock, and is written only if nothing has changed since.

/** The tenant as the rows were read. */
interface Seen {
  seenVersion: bigint;
  seenQuota: number;
}

/** It cannot read, and only collects what it would write. */
class QuickChange extends Change {
  readonly statements: Sql[] = [];

  constructor(
    caller: Caller,
    private readonly seen: Seen,
  ) {
    super(caller, undefined as unknown as Tx, seen.seenVersion + 1n);
  }

  override write(statement: Sql): Promise<void> {
    this.statements.push(statement);
    return Promise.resolve();
  }

  override claim(advertiserIds: readonly string[]): Promise<void> {
    return this.write(sql`SELECT ${quotasOf(this.tenantId, advertiserIds)} FOR UPDATE NOWAIT`);
  }

  protected override readQuotaUsed(): Promise<number> {
    return Promise.resolve(this.seen.seenQuota);
  }
}

const withCamelCase = (row: object) =>
  Object.fromEntries(Object.entries(row).map(([name, value]: [string, unknown]) => [camelCase(name), value]));

async function readRows<Row>(caller: Caller, query: Sql): Promise<{ rows: Row[]; seen: Seen | undefined }> {
  const { tenant, platform, advertiserId } = caller;
  const found = await platform.database.general.inOneTripTo<Record<string, unknown>>(
    'read',
    entering(tenant.id),
    sql`SELECT *, (SELECT market_version FROM heads WHERE tenant_id = ${tenant.id}::uuid) AS seen_version,
      ${advertiserId ? quotaUsed(caller, advertiserId) : sql`0`} AS seen_quota
    FROM (${query}) AS found`,
  );
  const rows = found.map(withCamelCase) as unknown as (Row & Seen)[];
  return { rows, seen: rows[0] };
}

/** Says whether it was stored. If not, the ordinary change will either get through or name the cause. */
async function commit(change: QuickChange): Promise<boolean> {
  const { caller, tenantId, marketVersion, statements } = change;
  const { platform } = caller;
  const notice = await change.finish();
  if (!notice) return true;
  const turn = sql`SELECT FROM expect_change(${tenantId}::uuid, ${caller.keyId}::uuid, ${marketVersion}::bigint)`;
  const heard = platform.database.general
    .inOneTrip(entering(tenantId), turn, ...statements)
    .then(() => platform.onChange(notice));
  platform.onEditing?.(tenantId, Promise.allSettled([heard]));
  try {
    await heard;
    return true;
  } catch (error) {
    if (hasCode(error, 'UNAVAILABLE')) throw error;
    return false;
  }
}

/**
 * Changes what one query finds, with its columns named as Prisma names them. The work must claim its advertiser itself.
 * Undefined where the query finds nothing, the work gives up, or another change comes first: make an ordinary one then.
 */
export function tryQuickChange<Row, Result>(
  caller: Caller,
  query: Sql,
  work: (change: Change, rows: Row[]) => Promise<Result | undefined>,
): Promise<Result | undefined> {
  async function attempt() {
    const { rows, seen } = await readRows<Row>(caller, query);
    if (!seen) return undefined;
    const change = new QuickChange(caller, seen);
    const result = await work(change, rows);
    return result !== undefined && (await commit(change)) ? result : undefined;
  }
  return caller.platform.database.inTurnToWrite(caller.tenant.id, attempt, partyOf(caller));
}
