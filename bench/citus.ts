import { distribute } from '../dist/db/citus/distribute.js';
import { withClient } from '../dist/db/connection.js';
import { migrate } from '../dist/db/migrate.js';
import { clusterOf, createCitusDatabase, urlWith } from '../test/support/citus.js';
import { dropDatabases } from '../test/support/drop-databases.js';
import { CONNECTIONS, runLoad } from './load.js';
import type { Rig } from './rig.js';
import { pick } from './sites/keyword-market.js';
import { openSearchSite, REAL } from './sites/search-site.js';
import { inTurn, ratioRow, type Row } from './statistics.js';
import type { Pace } from './throughput.js';

const TENANT_COUNT = 4;
const PREFIX = `candor_bench_${process.pid}`;

/** A server on the database, with its tenants warmed up. The sites set their budgets by SQL, as the superuser. */
async function openSide(rig: Rig, url: string, superuserUrl: string) {
  const client = { query: (text, values) => withClient(superuserUrl, (connection) => connection.query(text, values)) };
  const candor = await rig.serveCandor({ url, client });
  const sites = [];
  while (sites.length < TENANT_COUNT) sites.push(await openSearchSite(candor));
  await client.query('ANALYZE', []);
  for (const site of sites) await site.warmUp();
  const traffics = sites.map((site) => site.traffic(REAL));
  return {
    loads: {
      one: { url: candor.url, next: traffics[0], connections: CONNECTIONS },
      many: { url: candor.url, next: () => pick(traffics)(), connections: CONNECTIONS },
      batches: { url: candor.url, next: sites[0].batches(REAL), connections: CONNECTIONS },
      alone: { url: candor.url, next: traffics[0], connections: 1 },
    },
    async close() {
      for (const site of sites) await site.checkBooks();
      await candor.stop();
    },
  };
}

async function compare(sides: Record<'citus' | 'plain', Awaited<ReturnType<typeof openSide>>>, pace: Pace) {
  async function row(measure: string, load: string, figure: 'rate' | 'medianMs'): Promise<Row> {
    const run = (side) => async () => (await runLoad({ ...side.loads[load], seconds: pace.seconds }))[figure];
    const { citus, plain } = await inTurn(pace.rounds, { citus: run(sides.citus), plain: run(sides.plain) });
    return ratioRow(`${measure}, on Citus against plain`, citus, plain, figure === 'rate' ? 'a second' : 'ms', {});
  }
  const rows = [
    await row('Real workload', 'one', 'rate'),
    await row(`Over ${TENANT_COUNT} tenants`, 'many', 'rate'),
    await row('Batches of 100', 'batches', 'rate'),
    await row('Median on one connection', 'alone', 'medianMs'),
  ];
  for (const side of Object.values(sides)) await side.close();
  return rows;
}

/** Both URLs are a superuser's, and the plain server should be the same PostgreSQL with the same settings. */
export async function measureCitus(rig: Rig, pace: Pace): Promise<Row[]> {
  const { BENCH_CITUS_URL: coordinator, BENCH_CITUS_WORKERS: workers, BENCH_PLAIN_URL: plain } = process.env;
  if (!coordinator) {
    console.error('Skipped: BENCH_CITUS_URL is not set.');
    return [];
  }
  if (!workers || !plain) throw new Error('BENCH_CITUS_URL needs BENCH_CITUS_WORKERS and BENCH_PLAIN_URL.');
  const cluster = clusterOf(coordinator, workers);
  const [citusName, plainName] = [`${PREFIX}_citus`, `${PREFIX}_plain`];
  try {
    const citusUrl = await createCitusDatabase(cluster, citusName);
    await migrate(citusUrl);
    await distribute(citusUrl);
    await withClient(plain, (client) => client.query(`CREATE DATABASE ${plainName}`));
    const plainUrl = urlWith(plain, { pathname: plainName });
    const citus = await openSide(rig, citusUrl, urlWith(coordinator, { pathname: citusName }));
    return await compare({ citus, plain: await openSide(rig, plainUrl, plainUrl) }, pace);
  } finally {
    await dropDatabases([coordinator, ...cluster.workers, plain], `${PREFIX}_`);
  }
}
