import { addSums, type Rollup, tailSpan, withFacts } from '../billing/rollup-queries.js';
import type { Database } from '../db/database.js';
import { Prisma, raw, sql } from '../db/prisma.js';
import { ROLLUPS } from './rollup-definitions.js';

const extension = (tenantId: string, rollup: Rollup) =>
  sql`${raw(`extend_${rollup.table}`)} AS (${addSums(tenantId, rollup)})`;

/** Moves a tenant's tail into the roll-ups, unless another node is doing just that. Auctions go on meanwhile. */
export function rollUp(database: Database, tenantId: string): Promise<void> {
  return database.general.inTenant(tenantId, async (tx) => {
    // The planner cannot know how long the tail is, and would sort what is quicker to hash.
    const marks = await tx.$queryRaw<unknown[]>`
      SELECT set_config('work_mem', '32MB', true), set_config('enable_sort', 'off', true) FROM rollup_marks
      WHERE tenant_id = ${tenantId}::uuid FOR NO KEY UPDATE SKIP LOCKED`;
    if (marks.length === 0) return;
    await tx.$executeRaw`
      ${withFacts(tenantId, tailSpan(tenantId), ROLLUPS)},
      ${Prisma.join(ROLLUPS.map((rollup) => extension(tenantId, rollup)))}
      UPDATE rollup_marks SET auction_count = auctions_up_to, entry_count = entries_up_to,
        attribution_count = attributions_up_to
      FROM span WHERE tenant_id = ${tenantId}::uuid`;
  });
}
