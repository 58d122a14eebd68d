import { expect, test } from 'vitest';
import { eventually, goTo, seriousAxeFindings, useBrowser } from './support/browser.js';
import { createMarket, fine, money } from './support/market.js';
import { card, errorBeside, field, figures, press, rows } from './support/read.js';
import { useServer } from './support/server.js';

const server = useServer();
const browser = useBrowser();

async function signIn(path: string, role = 'admin') {
  const market = await createMarket(server);
  const page = await browser.open(server.link(market.keys[role], path));
  return { ...market, page, ask: (query: string) => server.ask(market.keys.admin, query) };
}

async function drop(page, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
}

test('an admin previews a change to a slot set, saves it, and finds the old version', async () => {
  const { page, ask, slotSetId } = await signIn('/slot-sets');
  await page.getByRole('link', { name: 'Results' }).click();
  await field(page, 'CTR of slot 2').fill('0.4');
  for (const button of ['Preview on recent history', 'Save']) {
    await press(page, button);
    await eventually(() => errorBeside(page.locator('input[name="ctrs.1"]:focus'))).toBeTruthy();
  }

  await field(page, 'CTR of slot 2').fill('0.2');
  await field(page, 'Mechanism').selectOption('GSP');
  await page.getByText('Can be gamed').waitFor();
  await press(page, 'Preview on recent history');
  const { original, scenarios } = await ask(`{ whatIf(input: { scenarios: [{ mechanism: GSP, ctrs: [0.3, 0.2] }] }) {
    original { revenue { mean } } scenarios { revenue { mean } } } }`);
  await eventually(() => rows(page, 'Scenarios')).toContainEqual({
    Measure: 'Revenue',
    'As it ran': money(original.revenue.mean),
    'With these settings': expect.stringContaining(money(scenarios[0].revenue.mean)),
  });
  expect(await seriousAxeFindings(page)).toEqual([]);
  const stored = () => ask(`{ slotSet(id: "${slotSetId}") { version ctrs mechanism } }`);
  expect(await stored()).toMatchObject({ version: 1 });

  await press(page, 'Save');
  await eventually(() => rows(page, 'Versions')).toMatchObject([
    { CTRs: expect.stringContaining('30%, 20%'), Mechanism: expect.stringContaining('GSP') },
    { CTRs: expect.stringContaining('30%, 25%'), Mechanism: expect.stringContaining('Stable matching') },
  ]);
  expect(await stored()).toEqual({ version: 2, ctrs: ['0.3', '0.2'], mechanism: 'GSP' });
});

test('an admin drops a file, reads its dry run, imports it and runs an auction on its bids', async () => {
  const { page, ask } = await signIn('/import');
  await drop(page, 'bad.csv', 'advertiser,keyword,bid\nMoors,maps,1.2\nPeaks,maps,-3\n');
  expect(await page.getByRole('alert').innerText()).toContain('Row 3');

  await drop(
    page,
    'bids.csv',
    'advertiser,keyword,bid\nMoors,maps,1.2\nPeaks,maps,0.9\nDales,maps,0.5\nPeaks,boots,6\n',
  );
  await eventually(() => figures(card(page, 'Dry run'))).toMatchObject({
    'New bids': '3',
    'Changed bids': '1',
    'New advertisers': '1',
  });
  expect(await seriousAxeFindings(page)).toEqual([]);
  expect((await ask('{ bids(search: "maps") { nodes { id } } }')).nodes).toEqual([]);
  await press(page, 'Import 4 bids');
  await card(page, 'Imported').waitFor();

  await goTo(page, 'Run an auction');
  await field(page, 'Query').fill('maps');
  await press(page, 'Run the auction');
  await card(page, 'Outcome').waitFor();
  const [auction] = (await ask('{ auctions(first: 1) { nodes { revenue winners { pricePerClick } } } }')).nodes;
  expect(await figures(page)).toMatchObject({ Revenue: fine(auction.revenue) });
  expect(await rows(page, 'Winners')).toMatchObject([
    { Winner: 'Moors', 'Price per click': fine(auction.winners[0].pricePerClick) },
    { Winner: 'Peaks', 'Price per click': fine(auction.winners[1].pricePerClick) },
  ]);
});

test('an admin takes on an advertiser, with a budget and a key, and the audit trail shows it', async () => {
  const { page } = await signIn('/advertisers');
  await press(page, 'New advertiser');
  await page.keyboard.type('Peaks\n');
  await eventually(() => errorBeside(field(page, 'Name'))).toBeTruthy();
  await field(page, 'Name').fill('Tarns');
  await press(page, 'Create the advertiser');
  await field(page, 'No budget').uncheck();
  await field(card(page, 'Budget'), 'Amount').fill('75');
  await press(page, 'Save the budget');
  await page.getByText('€75.00 per month').waitFor();

  await goTo(page, 'Keys');
  await press(page, 'New key');
  await field(page, 'Name').fill('Tarns office');
  await field(page, 'Advertiser').selectOption({ label: 'Tarns' });
  await press(page, 'Issue the key');
  const key = await page.locator('.secret').innerText();
  const whoIsIt = () => server.ask(key, '{ viewer { advertiser { name budget { amount } } } }');
  expect(await whoIsIt()).toEqual({ advertiser: { name: 'Tarns', budget: { amount: '75' } } });
  expect(await seriousAxeFindings(page)).toEqual([]);
  await press(page, 'Done');
  await press(page, 'Revoke Tarns office');
  await press(page.getByRole('dialog'), 'Revoke');
  await page.getByText('Revoked').waitFor();
  await expect(whoIsIt()).rejects.toThrow();

  await goTo(page, 'Audit trail');
  await eventually(async () => (await rows(page, 'Audit trail')).slice(0, 4).map((row) => row.What)).toEqual([
    'Tarns office Key',
    'Tarns office Key',
    'Tarns Budget',
    'Tarns Advertiser',
  ]);
});

test('an admin makes allowances public, and creates a slot set that needs them', async () => {
  const { page, ask, keys } = await signIn('/settings');
  await field(page, 'Allowances').selectOption('PUBLIC');
  await press(page, 'Save');
  await page.getByText('Saved').waitFor();
  await goTo(page, 'Slot sets');
  await page.getByRole('link', { name: 'New slot set' }).click();
  await field(page, 'Name').fill('Basket');
  await press(page, 'Remove the last');
  await press(page, 'Create the slot set');
  await page.getByRole('heading', { name: 'Basket' }).waitFor();
  expect((await ask('{ slotSets { nodes { ctrs mechanism } } }')).nodes[0]).toEqual({
    ctrs: ['0.1', '0.06'],
    mechanism: 'PUBLIC_ALLOWANCE',
  });

  await page.goto(server.link(keys.advertiser, '/limits'));
  await card(page, 'Allowance').getByText('only admins set allowances').waitFor();
  expect(await card(page, 'Allowance').getByRole('button').count()).toBe(0);
});

test('an admin credits part of a charge', async () => {
  const { page, ask } = await signIn('/advertisers');
  await page.getByRole('link', { name: 'Fells' }).click();
  await page.getByRole('link', { name: 'Charges' }).click();
  await page.getByRole('button', { name: 'Credit the charge' }).first().click();
  await field(page, 'Amount').fill('0.05');
  await field(page, 'Reason').fill('Shown below the fold');
  await press(page, 'Give the credit');
  await eventually(async () => (await rows(page, 'Charges'))[0]).toMatchObject({
    Amount: '-€0.050000',
    For: expect.stringContaining('Shown below the fold'),
  });
  expect(await ask('{ spendReport { credited } }')).toEqual({ credited: '0.05' });
});

test('a publisher runs an auction and sees its winners and prices', async () => {
  const { page, ask } = await signIn('/', 'publisher');
  await field(page, 'Query').fill('tents');
  await press(page, 'Run the auction');
  await card(page, 'Outcome').waitFor();
  const [{ winners }] = (await ask('{ auctions(first: 1) { nodes { winners { advertiser { name } payment } } } }'))
    .nodes;
  expect(await rows(page, 'Winners')).toMatchObject(
    winners.map(({ advertiser, payment }) => ({ Winner: advertiser.name, Payment: fine(payment) })),
  );
});
