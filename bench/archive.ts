import { mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { archiveTenant } from '../dist/archive/archive.js';
import { Database } from '../dist/db/database.js';
import { enterAsOperator } from '../dist/tenants/tenants.js';
import { latencyRow, runBesideAuctions } from './command.js';
import { hoursOfTheMonth, MONTH } from './month.js';
import type { Rig } from './rig.js';
import { openSearchSite, REAL } from './sites/search-site.js';
import { ratioRow, type Row, singleRow } from './statistics.js';

const AUCTION_COUNT = 300_000;
const DETAIL = 'auctions ledger_entries clicks purchase_lines attributions snapshots offers paces'.split(' ');

/** With their indexes, and after the vacuum that a real day would have had time for. */
async function megabytesOfDetail({ client }): Promise<number> {
  await client.query(`VACUUM ${DETAIL.join()}`);
  const SIZE = 'SELECT sum(pg_total_relation_size(name)) / 1e6 AS size FROM unnest($1::regclass[]) AS name';
  return Number((await client.query(SIZE, [DETAIL])).rows[0].size);
}

const bytesUnder = (folder: string) =>
  readdirSync(folder, { recursive: true }).reduce((bytes, name) => bytes + statSync(join(folder, name)).size, 0);

/** A month of the real workload that keeps seven days, and is archived each night. Returns each day's size. */
async function liveAndArchive(server, site, folder: string): Promise<number[]> {
  const database = new Database({ url: server.database.url, poolSize: 1 });
  const unwatched = { writing: () => () => {}, deleting: () => () => {} };
  const sizes = [];
  for await (const { hour, nowMs } of hoursOfTheMonth(server, { ...site, next: site.batches(REAL) }, AUCTION_COUNT)) {
    if (hour % 24 !== 23) continue;
    const platform = { database, clock: () => nowMs, onChange() {} };
    await archiveTenant(await enterAsOperator(platform, site.admin.id, []), folder, unwatched);
    sizes.push(await megabytesOfDetail(server.database));
  }
  await database.close();
  return sizes;
}

export async function measureArchive(rig: Rig): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'candor-archive-'));
  try {
    const server = await rig.serveCandor();
    await server.ask({ now: MONTH.startMs });
    const site = await openSearchSite(server);
    await site.admin.mutate('updateTenant', { retentionDays: 7 });
    const sizes = await liveAndArchive(server, site, folder);

    // By the real clock, the rest of that month is long over.
    await server.ask({ now: Date.now() });
    const archivedCount = site.answered.auctions;
    const [{ left }] = (await server.database.client.query('SELECT count(*)::int AS left FROM auctions')).rows;
    await site.warmUp();
    const env = { DATABASE_URL: server.database.url };
    const { seconds, latencies, peakMegabytes } = await runBesideAuctions(site, ['archive', folder], env);
    await site.checkBooks();
    await runBesideAuctions(site, ['verify'], env);
    await server.stop();
    return [
      ratioRow('Detail on day 30, against day 20', [sizes[29]], [sizes[19]], 'MB', { atMost: 1.05 }),
      singleRow('Auctions archived and deleted', left / seconds, 'a second', { detail: `of ${left}` }),
      singleRow('Parquet for an auction with its events', bytesUnder(folder) / archivedCount, 'bytes', {}),
      singleRow('Peak memory of candor archive', peakMegabytes, 'MB', { atMost: 500 }),
      latencyRow('p99 of the auctions while it runs', latencies),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
