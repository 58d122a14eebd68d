import { existsSync, readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import Table from 'cli-table3';
import { Command, Option } from 'commander';
import { measureArchive } from './archive.js';
import { measureCitus } from './citus.js';
import { measureCosts } from './costs.js';
import { measureCrowdedShopper } from './crowded-shopper.js';
import { measureFeed } from './feed.js';
import { measureBusyDisk, measureCrowding, measureLargeMarket, measureProductDisk } from './footprint.js';
import { measureImport } from './import.js';
import { measureIncentives } from './incentives/measure.js';
import { measureMechanisms } from './mechanisms.js';
import { type Rig, startRig } from './rig.js';
import { acrossRuns, type Row, short } from './statistics.js';
import { measureStalls } from './stalls.js';
import { measureTablePage } from './table-page.js';
import { measureTenants, measureThroughput, type Pace } from './throughput.js';
import { measureUpgrade } from './upgrade.js';
import { measureExport, measureVolume } from './volume.js';

/** The slowest mechanism stands for all. */
function mechanismRows(): Row[] {
  const results = measureMechanisms();
  const worst = (measure: string, figure: 'versusSort' | 'scaling', atMost: number): Row => {
    const slowest = results.reduce((a, b) => (b[figure].median > a[figure].median ? b : a));
    return { measure, result: slowest[figure], unit: 'x', atMost, detail: `the worst is ${slowest.mechanism}` };
  };
  return [
    worst('Each mechanism on 1,000 bidders, against a sort', 'versusSort', 1),
    worst('Each mechanism, 100,000 bidders against 10,000', 'scaling', 12),
  ];
}

const PARTS: Record<string, (rig: Rig, pace: Pace) => Row[] | Promise<Row[]>> = {
  throughput: measureThroughput,
  tenants: measureTenants,
  stalls: measureStalls,
  'crowded-shopper': measureCrowdedShopper,
  'table-page': measureTablePage,
  volume: measureVolume,
  'busy-disk': measureBusyDisk,
  'product-disk': measureProductDisk,
  'large-market': measureLargeMarket,
  costs: measureCosts,
  mechanisms: mechanismRows,
  export: measureExport,
  crowding: measureCrowding,
  import: measureImport,
  feed: measureFeed,
  archive: measureArchive,
  upgrade: (rig) => (options.release ? measureUpgrade(rig, options.release) : []),
  citus: measureCitus,
  incentives: () => measureIncentives(options),
};

const options = new Command('npm run bench --')
  .description('Measures Candor against its baselines, on loopback and a PostgreSQL of its own.')
  .addOption(
    new Option('--only <parts...>', 'the parts to run').choices(Object.keys(PARTS)).default(Object.keys(PARTS)),
  )
  .option('--runs <count>', 'run it all so many times, and give the median and the spread of the runs', Number, 1)
  .option('--rounds <count>', 'rounds of each load', Number, 5)
  .option('--seconds <count>', 'the length of one load', Number, 3)
  .option('--adwords <folder>', 'also play the incentives on adwords-bids.csv and adwords-queries.txt there')
  .option('--release <folder>', 'also upgrade a database of the release that is built there')
  .option('--json', 'print JSON instead of a table')
  .parse()
  .opts();

/** On a virtual machine under Linux: the CPU time that was wanted, and how much of it the host gave to others. */
function cpuTicks() {
  const stat = existsSync('/proc/stat') ? readFileSync('/proc/stat', 'utf8') : '';
  const [user = 0, nice = 0, system = 0, , , , , stolen = 0] = stat.split(/\s+/, 9).slice(1).map(Number);
  return { wanted: user + nice + system + stolen, stolen };
}

let version = '';

async function runOnce(): Promise<Row[]> {
  const rig = await startRig();
  const interrupt = () => rig.stop().then(() => process.exit(130));
  process.once('SIGINT', interrupt);
  version = rig.version;
  const rows: Row[] = [];
  try {
    for (const part of options.only) {
      console.error(`Measuring ${part}...`);
      for (const row of await PARTS[part](rig, options)) {
        console.error(
          `  ${row.measure}: ${short(row.result.median)} ${row.unit} ${row.detail ? `(${row.detail})` : ''}`,
        );
        rows.push(row);
      }
    }
  } finally {
    process.off('SIGINT', interrupt);
    await rig.stop();
  }
  return rows;
}

const ticksBefore = cpuTicks();
const runs: Row[][] = [];
while (runs.length < options.runs) runs.push(await runOnce());
const rows = runs.length > 1 ? acrossRuns(runs) : runs[0];

const ticks = cpuTicks();
const stolenPercent = Math.round(
  (100 * (ticks.stolen - ticksBefore.stolen)) / (ticks.wanted - ticksBefore.wanted || 1),
);
const machine = `${cpus().length} x ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}, PostgreSQL ${version}, ${stolenPercent}% of CPU time stolen`;
const results = rows.map((row) => ({
  ...row,
  met: row.result.median >= (row.atLeast ?? 0) && row.result.median <= (row.atMost ?? Infinity),
}));
if (options.json) {
  console.log(JSON.stringify({ machine, results }, null, 2));
} else {
  const table = new Table({
    head: ['Measure', 'Median', 'Spread', 'Target', '', 'Behind it'],
    style: { head: [], border: [], compact: true },
  });
  for (const { measure, result, unit, atLeast, atMost, met, detail = '' } of results) {
    const spread = result.min === result.max ? '' : `${short(result.min)} to ${short(result.max)}`;
    const target = atLeast ? `>= ${atLeast}` : atMost ? `<= ${atMost}` : '';
    table.push([
      measure,
      `${short(result.median)} ${unit}`,
      spread,
      target,
      target && (met ? 'met' : 'MISSED'),
      detail,
    ]);
  }
  console.log(`${machine}\n${table}`);
}
