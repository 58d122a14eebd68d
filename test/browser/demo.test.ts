import { expect, test } from 'vitest';
import { OPERATOR_KEY } from '../support/api.js';
import { DESKTOP, eventually, goTo, PHONE, seriousAxeFindings, settled, useBrowser } from './support/browser.js';
import { amountsIn, chartRows, press } from './support/read.js';
import { useServer } from './support/server.js';

const server = useServer(['--demo']);
const browser = useBrowser();

/** The key in the link that the demo printed for a role. */
async function keyOf(role: string) {
  if (role === 'OPERATOR') return OPERATOR_KEY;
  for (const [, key] of server.output().matchAll(/\/#key=(\S+)/g)) {
    if ((await server.ask(key, '{ viewer { role } }')).role === role) return key;
  }
  throw new Error(`The demo printed no link for ${role}.`);
}

const FIRST_ROW = 'tbody th a';

/** Every page but the API explorer: its entry in the menu, and then the links that lead further in. */
const TOURS = {
  ADVERTISER: [
    ['Spend'],
    ['Keywords', 'a:has-text("Landscape")'],
    ['Auctions', FIRST_ROW],
    ['Charges'],
    ['Allowance and budget'],
  ],
  ADMIN: [['Advertisers', FIRST_ROW], ['Slot sets', FIRST_ROW], ['Import'], ['Run an auction'], ['Keys'], ['Settings']],
  ANALYST: [['Welfare'], ['History', FIRST_ROW], ['Compare'], ['Playground'], ['Audit trail']],
  OPERATOR: [['Tenants', FIRST_ROW]],
};

const SCREENS = [
  { viewport: PHONE, colorScheme: 'dark' },
  { viewport: DESKTOP, colorScheme: 'light' },
] as const;

async function checkOnEachScreen(page) {
  await settled(page);
  for (const { viewport, colorScheme } of SCREENS) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    await page.locator(`html[data-scheme=${colorScheme}]`).waitFor();
    await eventually(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
    expect.soft(await seriousAxeFindings(page), `${page.url()} in ${colorScheme}`).toEqual([]);
  }
  expect.soft(await page.locator('.notice[role=alert]').allInnerTexts(), page.url()).toEqual([]);
}

test.each(Object.entries(TOURS))('the pages of %s pass axe and fit a phone and a desktop', async (role, tours) => {
  // Without motion, no colour is caught halfway between the themes.
  const page = await browser.open(server.link(await keyOf(role)), { reducedMotion: 'reduce' });
  for (const [entry, ...links] of tours) {
    await goTo(page, entry);
    await checkOnEachScreen(page);
    for (const link of links) {
      await page.locator(link).first().click();
      await checkOnEachScreen(page);
    }
  }
});

test('last month’s running total ends on the month’s spend', async () => {
  const key = await keyOf('ADVERTISER');
  const page = await browser.open(server.link(key, '/spend?view=running'));
  await press(page, 'Previous month');
  await settled(page);

  const { tenant } = await server.ask(key, '{ viewer { tenant { currency } } }');
  const { byTime } = await server.ask(
    key,
    '{ spendReport { byTime(interval: MONTH) { day withinAllowance overAllowance } } }',
  );
  const month = byTime.find(({ day }) => page.url().endsWith(day.slice(0, 7)));
  const { money } = amountsIn(tenant.currency);
  const days = await chartRows(page, await page.getByRole('figure').getAttribute('aria-label'));
  expect(days.at(-1)).toMatchObject({
    'Within allowance': money(month.withinAllowance),
    'Over allowance': money(month.overAllowance),
  });
});
