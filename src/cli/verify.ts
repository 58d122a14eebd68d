import { verifyTenant } from '../analysis/verify.js';
import { parse, withDayRange } from '../core/input.js';
import { type Caller, operatorIn, type Platform } from '../tenants/caller.js';
import { enterAsOperator } from '../tenants/tenants.js';
import { counted, printable } from './output.js';
import { withDatabase } from './with-database.js';

export interface VerifyOptions {
  tenant?: string;
  from?: string;
  to?: string;
}

async function callersFor(platform: Platform, tenantId: string | undefined): Promise<Caller[]> {
  if (tenantId !== undefined) return [await enterAsOperator(platform, tenantId, ['--tenant'])];
  const tenants = await platform.database.asOperator((tx) => tx.tenant.findMany({ orderBy: { id: 'asc' } }));
  return tenants.map((tenant) => operatorIn(platform, tenant));
}

export function verify(options: VerifyOptions): Promise<void> {
  const range = parse(withDayRange({}), options);
  return withDatabase(async (platform) => {
    const callers = await callersFor(platform, options.tenant);
    let faultCount = 0;
    for (const caller of callers) {
      const { replayedCount, faults, truncated } = await verifyTenant(caller, range);
      const verdict =
        faults.length === 0
          ? 'all in order'
          : `${counted(faults.length, 'fault')}${truncated ? ', and then it stopped' : ''}`;
      console.log(
        `${printable(caller.tenant.name)} (${caller.tenant.id}): ${counted(replayedCount, 'auction')} replayed, ${verdict}.`,
      );
      for (const { table, row, problem } of faults) console.log(printable(`  ${table}, ${row}: ${problem}`));
      faultCount += faults.length;
    }
    if (faultCount > 0) throw new Error(`Found ${counted(faultCount, 'fault')}.`);
    console.log(`Verified ${counted(callers.length, 'tenant')}.`);
  });
}
