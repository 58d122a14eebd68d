import { expect, inject } from 'vitest';
import { createCitusDatabase, urlWith } from '../support/citus.js';
import { newDatabaseName, query } from '../support/postgres.js';
import { createTenant } from '../support/tenant.js';

export const { citus } = inject('postgres');

/** An empty database with Citus and its workers, which is dropped at the end of the run. */
export const createOnCitus = (cluster = citus!) => createCitusDatabase(cluster, newDatabaseName());

export const asSuperuser = (url: string) => {
  const { username, password } = new URL(citus!.coordinator);
  return urlWith(url, { username, password });
};

/** The shard of a table that holds a tenant's rows, and its worker's URL for the same role. */
export async function placeOf(url: string, tenantId: string, table = 'tenants') {
  const [place] = await query(
    url,
    `SELECT shardid AS id, shard_name($1::regclass, shardid) AS shard, nodename AS host, nodeport AS port
     FROM pg_dist_shard_placement WHERE shardid = get_shard_id_for_distribution_column($1::regclass, $2::uuid)`,
    [table, tenantId],
  );
  return { ...place, url: urlWith(url, { host: `${place.host}:${place.port}` }) };
}

/** Makes tenants until one lands where it is wanted. */
export async function createTenantWhere(node, isWanted: (place) => boolean) {
  for (let attempt = 0; attempt < 200; attempt++) {
    const tenant = await createTenant(node);
    if (isWanted(await placeOf(node.databaseUrl, tenant.id))) return tenant;
  }
  throw new Error('No tenant landed there.');
}

/** As docs/scaling.md says: a move by logical replication stands still until its role may pass row-level security. */
async function admitSubscriber(workerUrl: string) {
  const SUBSCRIBER = `SELECT subowner::regrole::text AS role FROM pg_subscription JOIN pg_database ON pg_database.oid = subdbid
    WHERE datname = current_database() AND subenabled`;
  await expect.poll(() => query(workerUrl, SUBSCRIBER)).toHaveLength(1);
  const [{ role }] = await query(workerUrl, SUBSCRIBER);
  await query(workerUrl, `SET citus.enable_ddl_propagation = off; ALTER ROLE ${role} BYPASSRLS`);
}

/** Moves a tenant's shards to another worker. */
export async function moveShard(url: string, tenantId: string, mode: 'block_writes' | 'force_logical') {
  const from = await placeOf(url, tenantId);
  const to = citus!.workers.map((worker) => new URL(worker)).find(({ host }) => host !== new URL(from.url).host)!;
  // What an earlier move left behind would be in the way of a move back.
  await query(asSuperuser(url), 'CALL citus_cleanup_orphaned_resources()');
  const MOVE = 'SELECT citus_move_shard_placement($1, $2::text, $3, $4::text, $5, $6)';
  await Promise.all([
    query(asSuperuser(url), MOVE, [from.id, from.host, from.port, to.hostname, to.port, mode]),
    mode === 'force_logical' && admitSubscriber(asSuperuser(urlWith(url, { host: to.host }))),
  ]);
}
