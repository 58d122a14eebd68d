import type { z } from 'zod';
import { distinct, indexBy } from '../core/collections.js';
import { formatMillionths, ratio } from '../core/decimal.js';
import * as input from '../core/input.js';
import { allOf, sql } from '../db/prisma.js';
import { requireSlotSet } from '../slots/slot-sets.js';
import { queryVersions } from '../slots/versions.js';
import { type Caller, readHistory } from '../tenants/caller.js';
import { SLOT_DAYS } from './rollup-definitions.js';
import { inDays, querySums } from './sums.js';

export interface SlotPerformance {
  version: number;
  slot: number;
  impressions: number;
  clicks: number;
  configuredCtr: string;
  observedCtr: number | null;
}

const filter = input.withDayRange({ slotSetId: input.id });

/** Every slot of the latest version, and of each earlier one that was in use in the range. */
export function slotReport(caller: Caller, args: z.input<typeof filter>): Promise<SlotPerformance[]> {
  const { slotSetId, ...range } = input.parse(filter, args);
  const tenantId = caller.tenant.id;
  return readHistory(caller, async (tx) => {
    const { latest } = await requireSlotSet(tx, tenantId, slotSetId, ['slotSetId']);
    const source = {
      rollup: SLOT_DAYS,
      tenantId,
      where: allOf([inDays(range), sql`slot_set_id = ${slotSetId}::uuid`]),
    };
    const sums = await querySums<'impressions' | 'clicks'>(tx, source, { key: `slot_set_version || ' ' || slot` });
    const sumsByKey = indexBy(sums, ({ key }) => key);
    const used = distinct([latest.version, ...sums.map(({ key }) => parseInt(key))]);
    const versions = await queryVersions(
      tx,
      tenantId,
      used.map((slotSetVersion) => ({ slotSetId, slotSetVersion })),
    );

    return [...versions.values()]
      .sort((a, b) => b.version - a.version)
      .flatMap(({ version, ctrsPpm }) =>
        ctrsPpm.map((ctrPpm, index) => {
          const { impressions = 0n, clicks = 0n } = sumsByKey.get(`${version} ${index + 1}`)?.sums ?? {};
          return {
            version,
            slot: index + 1,
            impressions: Number(impressions),
            clicks: Number(clicks),
            configuredCtr: formatMillionths(ctrPpm),
            observedCtr: ratio(clicks, impressions),
          };
        }),
      );
  });
}
