import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { parseEnv, promisify } from 'node:util';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../src/core/limits.js';
import { SETTING_NAMES } from '../../src/server/settings.js';
import { clientFor, OPERATOR_KEY } from '../support/api.js';
import { CANDOR, startServerProcess } from '../support/server-process.js';

const PAGES = [
  'README.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (page) => readFileSync(page, 'utf8');

// A folder that looks like a checkout in which `npm start` is running.
const folder = mkdtempSync(join(tmpdir(), 'candor-manual-'));
mkdirSync(join(folder, 'bin'));
symlinkSync(CANDOR, join(folder, 'bin/candor'));
symlinkSync(resolve('dist'), join(folder, 'dist'));
const server = await startServerProcess({ args: ['--demo'], cwd: folder });
afterAll(async () => {
  await server.stop();
  rmSync(folder, { recursive: true });
});

const demo = parseEnv(textOf(join(folder, '.candor/demo.env')));
const clientAs = (role) =>
  clientFor(server.url, { OPERATOR: OPERATOR_KEY, ADMIN: demo.CANDOR_KEY }[role] ?? demo[`${role}_KEY`]);

/** Each block in a language, with the block of results that follows it directly, if one does. */
const examplesIn = (page, language) =>
  [
    ...textOf(page).matchAll(new RegExp('```' + language + '\\n([^]*?)```\\n(?:\\n```(json|text)\\n([^]*?)```)?', 'g')),
  ].map(([, code, kind, result], index) => ({ name: `${page}, example ${index + 1}`, code, kind, result }));

/** In the manual, "..." stands for a value that varies. */
const shown = (json) => JSON.parse(json, (_, value) => (value === '...' ? expect.anything() : value));

describe('against the demo', () => {
  test.each(PAGES.flatMap((page) => examplesIn(page, 'sh')))(
    'the shell $name does what it says',
    async ({ code, kind, result }) => {
      const env = { PATH: `${join(folder, 'bin')}:${process.env.PATH}`, ...(!code.includes('demo.env') && demo) };
      const { stdout } = await promisify(execFile)('sh', ['-ec', code], { cwd: folder, env });
      if (kind === 'json') expect(JSON.parse(stdout)).toEqual(shown(result));
      else if (kind === 'text') expect(stdout).toBe(result);
      else expect(stdout).not.toBe('');
    },
  );

  test.each(PAGES.flatMap((page) => examplesIn(page, 'graphql')))(
    'the GraphQL $name does what it says',
    async ({ code, result }) => {
      const input = { slotSetId: demo.SLOT_SET_ID, query: 'backpack' };
      const { id, winners } = await clientAs('ADMIN').mutate(
        'runAuction',
        input,
        'id winners { clickToken charge { id } }',
      );
      const variables = {
        ...input,
        advertiserId: demo.ADVERTISER_ID,
        productSlotSetId: demo.PRODUCT_SLOT_SET_ID,
        auctionId: id,
        clickToken: winners[0].clickToken,
        chargeId: winners[0].charge.id,
      };
      const answer = await clientAs(/^# As \w+ ([A-Z]+)/.exec(code)[1]).send(code, variables);
      expect(answer).toEqual({ status: 200, data: result ? shown(result) : expect.any(Object) });
    },
  );

  test('the example site takes a search to a click, and the click to a report', async () => {
    const site = spawn(process.execPath, ['examples/search-site.js'], { env: { ...demo, SITE_PORT: '0' } });
    onTestFinished(() => void site.kill());
    const [address] = /http\S+/.exec(String(await once(site.stdout, 'data')));
    const clicks = async () => Number(/clicks&#34;: (\d+)/.exec(await (await fetch(`${address}/report`)).text())[1]);

    const before = await clicks();
    const results = await (await fetch(`${address}/?q=hiking+boots`)).text();
    const [, link] = /href="([^"]+)">Summit Outfitters/.exec(results);
    const click = await fetch(address + link, { redirect: 'manual' });
    expect(click.headers.get('location')).toBe('https://summit-outfitters.example/hiking-boots');
    expect(await clicks()).toBe(before + 1);
  });

  test('it has products that were seen, clicked and bought', async () => {
    const { byProduct, haloSales } = await clientAs('ADMIN').one(
      '{ spendReport { haloSales byProduct { nodes { orders } } } }',
    );
    expect(byProduct.nodes.filter(({ orders }) => orders > 0).length).toBeGreaterThan(3);
    expect(Number(haloSales)).toBeGreaterThan(0);
  });

  test('its last whole month tells the story: one passes her allowance mid-month, and one is paced through her budget', async () => {
    const { campaigns, spendReport } = await clientAs('ADMIN').request(
      `{ campaigns(search: "kitchen") { nodes { id budget { amount } } } spendReport(advertiserId: "${demo.ADVERTISER_ID}") { byTime { day overAllowance } } }`,
    );
    const dayPassed = spendReport.byTime.findIndex(({ overAllowance }) => overAllowance !== '0') + 1;
    expect([dayPassed > 7, dayPassed < 24]).toEqual([true, true]);
    const [{ id, budget }] = campaigns.nodes;
    const { byTime, days } = await clientAs('ADMIN').one(
      `{ spendReport(campaignId: "${id}") { byTime(interval: MONTH) { spend } days: byTime { spend } } }`,
    );
    expect(byTime[0].spend / budget.amount).toBeCloseTo(0.975, 1);
    expect(Math.min(...days.slice(0, 27).map(({ spend }) => Number(spend)))).toBeGreaterThan(0);
  });
});

test('every limit and every setting is in the manual', () => {
  const limits = [...textOf('docs/guarantees.md').matchAll(/^\| `(\w+)` +\| +([\d,]+) \|/gm)].map(([, name, value]) => [
    name,
    value,
  ]);
  expect(limits).toEqual(Object.entries(LIMITS).map(([name, { value }]) => [name, value.toLocaleString('en-US')]));
  expect(SETTING_NAMES.filter((name) => !textOf('docs/operating.md').includes(`| \`${name}\``))).toEqual([]);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (file) =>
    [...textOf(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]+))?\)/g)].filter(([, path, anchor]) => {
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
