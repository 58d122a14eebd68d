import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readSettings } from '../server/settings.js';
import { openStorage } from '../server/storage.js';
import { type Caller, operatorIn, type Platform } from '../tenants/caller.js';
import { enterAsOperator } from '../tenants/tenants.js';

/** For commands that need no server. If one is running on the same data folder, they share its database. */
export async function withDatabase(work: (platform: Platform) => Promise<void>): Promise<void> {
  const settings = readSettings(process.env);
  if (!settings.databaseUrl && !existsSync(join(settings.dataDir, 'postgres'))) {
    throw new Error(
      `There is no database in ${settings.dataDir}. Set CANDOR_DATA_DIR or DATABASE_URL as for the server.`,
    );
  }
  const storage = await openStorage({ ...settings, replicaUrl: undefined }, 'attach');
  try {
    await work({ database: storage.database, clock: Date.now, onChange: () => undefined });
  } finally {
    await storage.close();
  }
}

/** The operator in the tenant that `--tenant` names, or in each. */
export async function callersFor(platform: Platform, tenantId: string | undefined): Promise<Caller[]> {
  if (tenantId !== undefined) return [await enterAsOperator(platform, tenantId, ['--tenant'])];
  const tenants = await platform.database.asOperator((tx) => tx.tenant.findMany({ orderBy: { id: 'asc' } }));
  return tenants.map((tenant) => operatorIn(platform, tenant));
}
