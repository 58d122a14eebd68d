import { Database, type DatabaseSettings } from '../db/database.js';
import { type EmbeddedOptions, startEmbeddedPostgres } from '../db/embedded/start.js';
import { isOutage } from '../db/failures.js';
import { migrate } from '../db/migrate.js';
import { ensureRestrictedRole } from '../db/restricted-role.js';
import type { Settings } from './settings.js';

export interface Storage {
  database: Database;
  settings: DatabaseSettings;
  close(): Promise<void>;
}

/** Opens the outside database, or starts the embedded one, and brings its tables up to date. */
export async function openStorage(
  { databaseUrl, replicaUrl, dataDir, poolSize }: Settings,
  ifRunning: EmbeddedOptions['ifRunning'],
): Promise<Storage> {
  const embedded = databaseUrl ? undefined : await startEmbeddedPostgres({ dataDir, ifRunning });
  const settings = { url: databaseUrl ?? embedded!.url, replicaUrl, poolSize };
  try {
    await migrate(settings.url);
    await ensureRestrictedRole(settings.url);
  } catch (error) {
    await embedded?.stop();
    if (embedded) throw error;
    const problem = isOutage(error) ? 'cannot be reached' : 'cannot be used';
    const { message, code } = error as NodeJS.ErrnoException;
    throw new Error(`The database that DATABASE_URL names ${problem}: ${message || code}`, { cause: error });
  }
  const database = new Database(settings);
  return {
    database,
    settings,
    async close() {
      await database.close();
      await embedded?.stop();
    },
  };
}
