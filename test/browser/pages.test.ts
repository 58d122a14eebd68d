import { beforeAll, expect, test } from 'vitest';
import { OPERATOR_KEY } from '../support/api.js';
import { DESKTOP, eventually, follow, goTo, PHONE, seriousAxeFindings, useBrowser } from './support/browser.js';
import { createMarket } from './support/market.js';
import { link } from './support/read.js';
import { useServer } from './support/server.js';

const server = useServer();
const browser = useBrowser();

/** As long as a real one has been, and with nowhere to break. */
const LONG_NAME = 'Wanderausrüstungs'.repeat(6).slice(0, 87);

let keys: Record<string, string>;

beforeAll(async () => {
  const market = await createMarket(server, { fellsName: LONG_NAME, auctions: 20 });
  const { tenant, advertiserId, slotSetId } = market;
  keys = { ...market.keys, operator: OPERATOR_KEY };
  const campaignId = await tenant.campaign(advertiserId, {
    name: LONG_NAME,
    bid: '1',
    keyword: LONG_NAME,
    budget: ['30', 'DAY'],
  });
  await tenant.products({ lamp: { advertiserId, title: LONG_NAME, price: '20', categoryIds: ['light'] } });
  await tenant.mutate('setProductBid', { campaignId, productId: 'lamp', amount: '1' });
  await tenant.topUp(advertiserId, '100');
  await tenant.mutate('createSignInLink', { name: LONG_NAME, role: 'ADVERTISER', advertiserId }, 'path');
  await tenant.runAll([
    { slotSetId, query: 'kites' },
    { slotSetId, categoryIds: ['light'] },
  ]);
});

const FIRST_ROW = 'tbody th a';
const named = (text: string) => `main a:text-is("${text}")`;

/** Every page but the API explorer: its entry in the menu, and then the links that lead further. */
const TOURS = {
  advertiser: [
    ['Overview'],
    ['Campaigns', named('New campaign'), named('Campaigns'), named(LONG_NAME)],
    ['Keywords', 'a[aria-label^="Landscape of boots"]'],
    ['Product bids'],
    ['Search terms'],
    ['Auctions', FIRST_ROW],
    ['Allowance and budget'],
    ['Funds'],
    ['Charges'],
    ['Statement'],
  ],
  admin: [
    ['Overview', named('All unsold queries'), named('Overview'), named('Setup and snippet')],
    ['Advertisers', named(LONG_NAME)],
    ['Ads'],
    ['Catalog', named('Import a feed')],
    ['Slot sets', FIRST_ROW],
    ['Import'],
    ['Try an auction', named('Run a real one')],
    ['People'],
    ['Keys'],
    ['Settings'],
  ],
  analyst: [['Welfare'], ['History', FIRST_ROW], ['Compare'], ['Playground'], ['Audit trail']],
  operator: [['Tenants', FIRST_ROW]],
};

/** The markup is the same on both screens, so the second needs only the rules that depend on how it is drawn. */
const SCREENS = [
  {
    viewport: PHONE,
    colorScheme: 'dark',
    rules: ['color-contrast', 'link-in-text-block', 'scrollable-region-focusable', 'button-name'],
  },
  { viewport: DESKTOP, colorScheme: 'light', rules: undefined },
] as const;

async function checkOnEachScreen(page) {
  for (const { viewport, colorScheme, rules } of SCREENS) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-scheme=${colorScheme}]`).waitFor();
    await eventually(() => page.evaluate(() => document.documentElement.scrollWidth), page.url()).toBe(viewport.width);
    expect.soft(await seriousAxeFindings(page, rules), `${page.url()} in ${colorScheme}`).toEqual([]);
  }
  const tooWide = (tables: Element[]) =>
    tables.filter((one) => one.scrollWidth > one.clientWidth).map((one) => one.ariaLabel);
  expect.soft(await page.locator('.table').evaluateAll(tooWide), page.url()).toEqual([]);
  expect.soft(await page.locator('.notice[role=alert]').allInnerTexts(), page.url()).toEqual([]);
}

test.each(Object.entries(TOURS))(
  'the pages of an %s pass axe and fit a phone and a desktop, even with a name of 87 letters',
  async (role, tours) => {
    const page = await browser.open(server.link(keys[role]));
    const checked = new Set<string>();
    async function checkIfNew() {
      if (!checked.has(page.url())) await checkOnEachScreen(page);
      checked.add(page.url());
    }

    for (const [entry, ...selectors] of tours) {
      await goTo(page, entry);
      await checkIfNew();
      for (const selector of selectors) {
        await follow(page.locator(selector).first());
        await checkIfNew();
      }
    }
  },
);

test('an analyst can read the admin’s figures and an advertiser’s pages, and is offered no change', async () => {
  const page = await browser.open(server.link(keys.analyst, '/overview'));
  const further = [
    'By search term',
    'Ads',
    'Catalog',
    'Advertisers',
    LONG_NAME,
    'Campaigns',
    'Keywords',
    'Funds',
    'Limits',
  ];
  for (const name of further) {
    await follow(link(page, name));
    expect(await page.locator('main :is([role=alert], form, .primary, .pick)').allInnerTexts(), name).toEqual([]);
  }
});
