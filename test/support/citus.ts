import { distribute } from '../../src/db/citus/distribute.js';
import { withClient } from '../../src/db/connection.js';
import { migrate } from '../../src/db/migrate.js';
import { createDatabaseOn } from './create-database.js';

/** A superuser's URLs. The nodes must let each other, and the role below, in without a password. */
export interface Cluster {
  coordinator: string;
  workers: string[];
}

const OWNER = 'candor_test_owner';

const CREATE_OWNER = `DO $$ BEGIN IF to_regrole('${OWNER}') IS NULL THEN CREATE ROLE ${OWNER} LOGIN; END IF; END $$`;

export const urlWith = (url: string, parts: Partial<URL>) => Object.assign(new URL(url), parts).href;

/** The workers are given as `host:port,host:port`. */
export const clusterOf = (coordinator: string, workers: string): Cluster => ({
  coordinator,
  workers: workers.split(',').map((host) => urlWith(coordinator, { host })),
});

/** Adding a worker rewrites its roles, which all its databases share. Of two at once, one fails. */
const inTurn = <Result>({ coordinator }: Cluster, work: () => Promise<Result>) =>
  withClient(coordinator, async (client) => {
    await client.query('SELECT pg_advisory_lock(hashtext($1))', [OWNER]);
    return work();
  });

/** An empty database on each server, as yet without Citus. Returns the coordinator's URL, as its ordinary owner. */
export const createOnEachServer = (cluster: Cluster, name: string): Promise<string> =>
  inTurn(cluster, async () => {
    for (const url of [cluster.coordinator, ...cluster.workers]) {
      await withClient(url, (client) => client.query(CREATE_OWNER));
      await createDatabaseOn(url, name, `OWNER ${OWNER} TEMPLATE template0`);
    }
    return urlWith(cluster.coordinator, { pathname: name, username: OWNER, password: '' });
  });

/** Does the rest of what docs/scaling.md asks of an administrator. Called again with more workers, it adds those. */
export const addCitus = (cluster: Cluster, name: string): Promise<void> =>
  inTurn(cluster, async () => {
    const { coordinator, workers } = cluster;
    const inDatabase = (url: string) => urlWith(url, { pathname: name });
    for (const url of [coordinator, ...workers]) {
      await withClient(inDatabase(url), (client) => client.query('CREATE EXTENSION IF NOT EXISTS citus'));
    }
    await withClient(inDatabase(coordinator), async (client) => {
      const addressOf = (url: string) => [new URL(url).hostname, new URL(url).port || 5432];
      await client.query('SELECT citus_set_coordinator_host($1, $2)', addressOf(coordinator));
      for (const worker of workers) await client.query('SELECT citus_add_node($1, $2)', addressOf(worker));
    });
  });

/** The URL of an empty database with Citus and its workers. */
export async function createCitusDatabase(cluster: Cluster, name: string): Promise<string> {
  const url = await createOnEachServer(cluster, name);
  await addCitus(cluster, name);
  return url;
}

/** Citus's own tables name the database's workers and shards, so a distributed database cannot be cloned. */
export async function createDistributedDatabase(cluster: Cluster, name: string, shardCount = 4): Promise<string> {
  const url = await createCitusDatabase(cluster, name);
  await migrate(url);
  await distribute(url, { shardCount });
  return url;
}
