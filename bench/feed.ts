import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { latencyRow, runBesideAuctions } from './command.js';
import type { Rig } from './rig.js';
import { describeMarket } from './sites/keyword-market.js';
import { openSearchSite } from './sites/search-site.js';
import { ratioRow, type Row, singleRow } from './statistics.js';

const HEADER = 'id title description link image_link price availability product_type external_seller_id'.split(' ');

const rowOf = (index: number) => [
  `item-${index}`,
  `Product ${index} in one of the usual sizes and colours`,
  'A description, which is as long as all the rest of its row, and is not stored. '.repeat(3),
  `https://shop.example/products/${index}`,
  `https://images.shop.example/products/${index}/large.jpg`,
  `${1 + (index % 500)}.99 USD`,
  index % 20 === 0 ? 'out_of_stock' : 'in_stock',
  `Department ${index % 12} > Aisle ${index % 100} > Shelf ${index % 1000}`,
  `seller ${index % 500}`,
];

async function importFeed(rig: Rig, file: string, productCount: number) {
  const rows = [HEADER, ...Array.from({ length: productCount }, (_, index) => rowOf(index))];
  writeFileSync(file, rows.map((cells) => cells.join('\t')).join('\n'));
  const server = await rig.serveCandor();
  const site = await openSearchSite(server, describeMarket({ topicCount: 20 }));
  await site.warmUp();
  const env = { CANDOR_URL: server.url, CANDOR_KEY: site.admin.key };
  const command = await runBesideAuctions(site, ['import-products', file, '--json'], env);
  if (JSON.parse(command.stdout).createdProductCount !== productCount) throw new Error('Products are missing.');
  await site.checkBooks();
  const { peakMegabytes } = await server.ask({});
  await server.stop();
  return { ...command, server: peakMegabytes, command: command.peakMegabytes };
}

export async function measureFeed(rig: Rig): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'candor-feed-'));
  const [small, large] = [[], []];
  try {
    for (let round = 0; round < 3; round++) {
      small.push(await importFeed(rig, join(folder, 'feed.tsv'), 20_000));
      large.push(await importFeed(rig, join(folder, 'feed.tsv'), 200_000));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
  const secondsOf = (runs) => runs.map(({ seconds }) => seconds);
  const peakOf = (program: string) => Math.max(...large.map((run) => run[program]));
  const latencies = large.flatMap((run) => run.latencies);
  return [
    ratioRow('Feed of 200,000 products, against 20,000', secondsOf(large), secondsOf(small), 's', { atMost: 12 }),
    singleRow('Peak memory of the server meanwhile', peakOf('server'), 'MB', { atMost: 500 }),
    singleRow('Peak memory of the command', peakOf('command'), 'MB', { atMost: 500 }),
    latencyRow('p99 of the auctions meanwhile', latencies),
  ];
}
