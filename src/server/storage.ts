import type { Logger } from 'pino';
import { isDistributed } from '../db/citus/cluster.js';
import { reach, withClient } from '../db/connection.js';
import { Database, type DatabaseSettings } from '../db/database.js';
import { type EmbeddedOptions, startEmbeddedPostgres } from '../db/embedded/start.js';
import { isOutage, isUntrustedCertificate } from '../db/failures.js';
import { migrate } from '../db/migrate.js';
import { ensureRestrictedRole } from '../db/restricted-role.js';
import { findSchema, schemaNamedIn, schemaOf } from '../db/schema.js';
import { withParameters } from '../db/url.js';
import { createLog } from './log.js';
import type { Settings } from './settings.js';

export interface Storage {
  database: Database;
  settings: DatabaseSettings;
  close(): Promise<void>;
}

/** May refuse the database before anything in it is changed. */
type Check = (url: string) => Promise<void>;

/** A replica that cannot be used does not stop the start, since the primary answers for it. */
async function reachReplica(givenUrl: string, log: Logger): Promise<string> {
  try {
    return await reach(givenUrl);
  } catch (error) {
    log.warn(explain('CANDOR_REPLICA_URL', error));
    return givenUrl;
  }
}

/** Brings the tables up to date. The URLs that it returns leave nothing open, so every pool and thread agrees. */
async function prepare(
  givenUrl: string,
  { replicaUrl, poolSize, logLevel }: Settings,
  check?: Check,
): Promise<DatabaseSettings> {
  const log = createLog(logLevel);
  const reachedUrl = await reach(givenUrl);
  const schema = (await findSchema(reachedUrl)) ?? '';
  const url = withParameters(reachedUrl, { schema });
  const named = schemaNamedIn(givenUrl);
  if (named && named !== schemaOf(url)) {
    log.warn(`DATABASE_URL names the schema ${named}, but Candor's tables stay in ${schemaOf(url)}.`);
  }
  await check?.(url);
  await migrate(url);
  await ensureRestrictedRole(url);
  return {
    url,
    replicaUrl: replicaUrl && withParameters(await reachReplica(replicaUrl, log), { schema }),
    poolSize,
    isDistributed: await withClient(url, (client) => isDistributed(client, schemaOf(url))),
  };
}

function explain(variable: string, cause: unknown): string {
  const problem = isOutage(cause) ? 'cannot be reached' : 'cannot be used';
  const { message, code } = cause as NodeJS.ErrnoException;
  const advice = isUntrustedCertificate(cause)
    ? ". Set sslrootcert in the URL to the file of its certificate's authority, or sslmode=require to check nothing."
    : '';
  return `The database that ${variable} names ${problem}: ${message || code}${advice}`;
}

/** Opens the outside database, or starts the embedded one, and brings its tables up to date. */
export async function openStorage(
  given: Settings,
  ifRunning: EmbeddedOptions['ifRunning'],
  check?: Check,
): Promise<Storage> {
  const { databaseUrl, dataDir } = given;
  const embedded = databaseUrl ? undefined : await startEmbeddedPostgres({ dataDir, ifRunning });
  let settings: DatabaseSettings;
  try {
    settings = await prepare(databaseUrl ?? withParameters(embedded!.url, { sslmode: 'disable' }), given, check);
  } catch (error) {
    await embedded?.stop();
    throw embedded ? error : new Error(explain('DATABASE_URL', error), { cause: error });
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
