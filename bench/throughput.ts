import { CONNECTIONS, runLoad } from './load.js';
import type { Rig } from './rig.js';
import { checkAuction, MARKET, pick } from './sites/keyword-market.js';
import { openProductSite } from './sites/product-site.js';
import { openSearchSite, REAL, REPEATED } from './sites/search-site.js';
import { inTurn, millisecondsOf, quantile, ratioRow, type Row } from './statistics.js';

export interface Pace {
  rounds: number;
  seconds: number;
}

const TENANT_COUNT = 50;

const loadOn =
  ({ url }, next, seconds: number, connections = CONNECTIONS) =>
  () =>
    runLoad({ url, next, connections, seconds });

/** The baselines get the same requests, and their constant answer goes through the same check. */
async function startBaselines(rig: Rig, site) {
  const [search] = MARKET.knownSearches;
  const env = { AUCTION: JSON.stringify((await site.send(site.runOne(REPEATED, search))).runAuction) };
  const check = ({ data }) => (checkAuction(data.runAuction, search.contest), 1);
  return {
    noOp: await rig.serve('no-op', env),
    constant: await rig.serve('constant', env),
    next: () => ({ ...site.runOne(), check }),
  };
}

async function medianInsertMs({ client }): Promise<number> {
  const times = [];
  for (let i = 0; i < 500; i++)
    times.push(await millisecondsOf(() => client.query('INSERT INTO single_rows VALUES ($1)', [i])));
  return quantile(times, 0.5);
}

async function measureAlone(candor, site, { noOp, next }, { rounds, seconds }: Pace): Promise<Row[]> {
  await candor.database.client.query('CREATE TABLE single_rows (value int)');
  const kinds = site.eachKind();
  const alone = (server, nextRequest) => loadOn(server, nextRequest, seconds / 2, 1);
  const results = await inTurn(rounds, {
    floor: async () => (await alone(noOp, next)()).medianMs + (await medianInsertMs(candor.database)),
    real: async () => (await alone(candor, site.traffic(REAL))()).medianMs,
    kinds: alone(candor, () => kinds.next().value),
  });
  const medians = (kind: string) => results.kinds.map(({ medianMsOf }) => medianMsOf(kind));
  return [
    ratioRow('A new query, against a known one, on one connection', medians('new'), medians('known'), 'ms', {
      atMost: 1.2,
    }),
    ratioRow('A click, against a known query, on one connection', medians('click'), medians('known'), 'ms', {
      atMost: 1.2,
    }),
    ratioRow('Median on one connection, against no-op plus one insert', results.real, results.floor, 'ms', {
      atMost: 2,
    }),
  ];
}

export async function measureThroughput(rig: Rig, pace: Pace): Promise<Row[]> {
  const candor = await rig.serveCandor();
  const site = await openSearchSite(candor);
  const english = await openSearchSite(candor, MARKET, { language: 'en' });
  const products = await openProductSite(candor);
  await Promise.all([site.warmUp(), english.warmUp(), candor.database.client.query('ANALYZE')]);
  const baselines = await startBaselines(rig, site);

  const load = (server, next) => loadOn(server, next, pace.seconds);
  const results = await inTurn(pace.rounds, {
    constant: load(baselines.constant, baselines.next),
    noOp: load(baselines.noOp, baselines.next),
    repeated: load(candor, site.traffic(REPEATED)),
    real: load(candor, site.traffic(REAL)),
    english: load(candor, english.traffic(REAL)),
    products: load(candor, products.traffic),
    batches: load(candor, site.batches(REAL)),
  });
  const aloneRows = await measureAlone(candor, site, baselines, pace);
  for (const each of [site, english, products]) await each.checkBooks();
  await Promise.all([candor, baselines.noOp, baselines.constant].map((server) => server.stop()));

  const all = (name: string, figure: string) => results[name].map((result) => result[figure]);
  const rateRow = (measure: string, ours: string, base: string, atLeast?: number) =>
    ratioRow(measure, all(ours, 'rate'), all(base, 'rate'), 'a second', { atLeast });
  return [
    rateRow('Real workload, against repeated queries without clicks', 'real', 'repeated', 0.85),
    rateRow('Real workload, against no-op', 'real', 'noOp', 0.6),
    rateRow('Real workload, against the constant', 'real', 'constant'),
    rateRow('Real workload with a language, against no-op', 'english', 'noOp', 0.6),
    ratioRow("Its p99, against no-op's", all('real', 'p99Ms'), all('noOp', 'p99Ms'), 'ms', { atMost: 2 }),
    rateRow('Batches of 100, against no-op', 'batches', 'noOp', 1.3),
    rateRow('Product auctions with their views, against the real workload', 'products', 'real', 0.4),
    ...aloneRows,
  ];
}

/** Each of the tenants has the whole market. */
export async function measureTenants(rig: Rig, { rounds, seconds }: Pace): Promise<Row[]> {
  const candor = await rig.serveCandor();
  const sites = [];
  while (sites.length < TENANT_COUNT)
    sites.push(...(await Promise.all([openSearchSite(candor), openSearchSite(candor)])));
  await candor.database.client.query('ANALYZE');
  for (const site of sites) await site.warmUp();
  const traffics = sites.map((site) => site.traffic(REAL));
  const { one, many } = await inTurn(rounds, {
    one: loadOn(candor, traffics[0], seconds),
    many: loadOn(candor, () => pick(traffics)(), seconds),
  });
  for (const site of sites) await site.checkBooks();
  await candor.stop();
  const rates = (results) => results.map(({ rate }) => rate);
  return [ratioRow('50 tenants, against one', rates(many), rates(one), 'a second', { atLeast: 0.6 })];
}
