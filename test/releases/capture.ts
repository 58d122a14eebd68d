// Records the current version as a release: npx tsx test/releases/capture.ts URL-OF-AN-EMPTY-DATABASE
// It needs a build, a superuser, and a pg_dump that fits the server. Use the oldest PostgreSQL that is supported.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { MECHANISM_NAMES } from '../../src/mechanisms/index.js';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { createBusyTenant, MOMENTS } from '../support/busy-tenant.js';
import { startNode } from '../support/node.js';
import { captureMarket } from './market.js';
import { publicNames, QUESTION } from './surface.js';

const folder = `test/releases/${JSON.parse(readFileSync('package.json', 'utf8')).version}`;
mkdirSync(folder);
const node = await startNode({ DATABASE_URL: process.argv[2] });
const { tenant, ids, top, side } = await createBusyTenant(node, { allowanceMode: 'PUBLIC' });
await rollUp(node.platform.database, tenant.id);

// These stay in the tail. With a tie among them, they depend on every part of the draw.
await tenant.setBid(ids.Ed, 'shoes', '2.2');
await tenant.mutate('setBidQuality', {
  id: await tenant.setBid(ids.Flo, 'shoes', '4', { ad: { title: 'Shoes' } }),
  quality: '0.6',
});
const retried = { slotSetId: side, query: 'shoes', requestId: 'from-this-release' };
const auction = await tenant.run(side, retried, 'id winners { clickToken pricePerClick }');
await tenant.runAll(
  [...MECHANISM_NAMES, ...MECHANISM_NAMES].map((mechanism) => ({ slotSetId: top, query: 'shoes', mechanism })),
);

const facts = {
  now: MOMENTS.at(-1),
  tenantId: tenant.id,
  adminKey: tenant.key,
  retried,
  auction,
  question: QUESTION,
  answer: await tenant.request(QUESTION),
  publicNames: await publicNames(tenant),
  market: await captureMarket(node, Date.parse(MOMENTS.at(-1))),
};
const dump = execFileSync('pg_dump', ['--no-owner', '--no-acl', '--rows-per-insert=1000', node.databaseUrl], {
  encoding: 'utf8',
});
await node.stop();

// Without psql's own commands, any client can load it.
writeFileSync(`${folder}/database.sql`, dump.replace(/^(--|\\).*\n/gm, '').replace(/\n{3,}/g, '\n\n'));
writeFileSync(`${folder}/facts.json`, `${JSON.stringify(facts, null, 2)}\n`);
copyFileSync('schema.graphql', `${folder}/schema.graphql`);
