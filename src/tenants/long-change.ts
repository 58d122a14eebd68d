import { sql } from '../db/prisma.js';
import type { Caller } from './caller.js';
import { applyChange, Change, changeIn, type ChangeWork, commitChange } from './change.js';
import { useQuota } from './quota.js';

/** Takes a market version that no other change will have. It also makes sure of a quota, for `claim` to lock. */
const reserveVersion = (caller: Caller, advertiserId: string) =>
  applyChange(caller, async (change) => {
    const { tenantId, marketVersion } = change;
    await change.claim([advertiserId]);
    await change.write(useQuota(caller, advertiserId, 0));
    await change.write(sql`UPDATE heads SET market_version = ${marketVersion} WHERE tenant_id = ${tenantId}::uuid`);
    return marketVersion;
  });

/**
 * Changes many of one advertiser's bids in one transaction, while everyone else's changes go on. `bulk` locks only
 * her, and stamps its rows with a version from before it began. `last` is an ordinary change, in its turn.
 */
export async function applyLongChange<Result>(
  caller: Caller,
  advertiserId: string,
  { bulk, last }: { bulk: ChangeWork<void>; last: ChangeWork<Result> },
): Promise<Result> {
  const marketVersion = await reserveVersion(caller, advertiserId);
  return commitChange(caller, async (tx) => {
    const long = new Change(caller, tx, marketVersion);
    await long.claim([advertiserId]);
    await bulk(long);
    await long.writeNotes();
    return changeIn(tx, caller, async (change) => {
      if (long.entryCount > 0) {
        // This tells the caches to look further back than the version that they have.
        const data = { tenantId: change.tenantId, marketVersion: change.marketVersion, stampedVersion: marketVersion };
        await tx.longChange.create({ data });
        change.hasUnnotedWrites = true;
      }
      change.notedBytes = long.notedBytes;
      return last(change);
    });
  });
}
