import { verifyTenant } from '../analysis/verify.js';
import { parse, withDayRange } from '../core/input.js';
import { counted, printable } from './output.js';
import { callersFor, withDatabase } from './with-database.js';

export interface VerifyOptions {
  tenant?: string;
  from?: string;
  to?: string;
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
