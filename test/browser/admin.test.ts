import { expect, test } from 'vitest';
import { dialogClosed, eventually, follow, goTo, seriousAxeFindings, useBrowser } from './support/browser.js';
import { createMarket, fine, money } from './support/market.js';
import { card, chooseFile, column, errorBeside, field, figures, link, percent, press, rows } from './support/read.js';
import { useServer } from './support/server.js';

const server = useServer();
const browser = useBrowser();

async function signIn(path: string, role = 'admin') {
  const market = await createMarket(server, { auctions: 3 });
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
    await eventually(() => errorBeside(field(page, 'CTR of slot 2').and(page.locator(':focus')))).toBeTruthy();
  }

  await field(page, 'CTR of slot 2').fill('20%');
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
  await link(page, 'Keys').click();
  await press(page, 'Stay');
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

  await goTo(page, 'Try an auction');
  await follow(link(page, 'Run a real one'));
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
  await page.getByText('€75.00 per month', { exact: true }).waitFor();

  await goTo(page, 'Keys');
  await press(page, 'New key');
  await field(page, 'Name').fill('Tarns office');
  await field(page, 'Advertiser').selectOption({ label: 'Tarns' });
  await press(page, 'Issue the key');
  const key = await page.locator('.secret').innerText();
  for (const attempt of ['first', 'second']) {
    await page.keyboard.press('Escape');
    expect(await page.getByRole('dialog').getByRole('alert').innerText(), attempt).toContain('not copied the key');
  }
  const whoIsIt = () => server.ask(key, '{ viewer { advertiser { name budget { amount } } } }');
  expect(await whoIsIt()).toEqual({ advertiser: { name: 'Tarns', budget: { amount: '75' } } });
  expect(await seriousAxeFindings(page)).toEqual([]);
  await press(page, 'Done');
  await press(page, 'Revoke Tarns office');
  await press(page.getByRole('dialog'), 'Revoke');
  await page.getByText('Revoked', { exact: true }).waitFor();
  await expect(whoIsIt()).rejects.toThrow();

  await goTo(page, 'Audit trail');
  await eventually(async () => (await rows(page, 'Audit trail')).slice(0, 4).map((row) => row.What)).toEqual([
    'Tarns office Key',
    'Tarns office Key',
    'Tarns Budget',
    'Tarns Advertiser',
  ]);
  await field(page, 'Kind').selectOption('BUDGET');
  await field(page, 'Name contains').fill('tarn');
  await eventually(() => rows(page, 'Audit trail')).toMatchObject([{ Change: expect.stringContaining('€75.00') }]);
  await field(page, 'Changed by').fill('nobody');
  await page.getByText('No change fits these filters.').waitFor();
});

test('an admin changes the settings, and creates a slot set that needs public allowances', async () => {
  const { page, ask, keys } = await signIn('/settings');
  await field(page, 'Allowances').selectOption('PUBLIC');
  await field(page, 'Language of searches').selectOption({ label: 'German' });
  await field(page, 'Advertisers pay').selectOption({ label: 'From prepaid funds' });
  await field(page, 'Days from click to sale').fill('14');
  await press(page, 'Save');
  await page.getByText('Saved').waitFor();
  expect(await ask('{ viewer { tenant { language prepaid attributionDays } } }')).toEqual({
    tenant: { language: 'de', prepaid: true, attributionDays: 14 },
  });
  await goTo(page, 'Slot sets');
  await page.getByRole('link', { name: 'New slot set' }).click();
  await field(page, 'Name').fill('Basket');
  await press(page, 'Remove the last');
  await field(page, 'CTR of slot 2').fill('5%');
  await link(page, 'Keys').click();
  await press(page.getByRole('dialog', { name: 'Leave without saving?' }), 'Stay');
  await press(page, 'Create the slot set');
  await page.getByRole('heading', { name: 'Basket' }).waitFor();
  expect((await ask('{ slotSets { nodes { ctrs mechanism } } }')).nodes[0]).toEqual({
    ctrs: ['0.1', '0.05'],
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
    Amount: '-€0.0500',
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

test('an admin is warned before she revokes the only admin key, and may leave a slot set unsaved', async () => {
  const { page, keys } = await signIn('/slot-sets/new');
  await field(page, 'Name').fill('Basket');
  await link(page, 'Keys').click();
  await press(page, 'Leave and lose them');
  await page
    .getByRole('row', { name: `ends in ${keys.admin.slice(-4)} Admin` })
    .getByRole('button')
    .click();
  const warning = await page.getByRole('dialog').innerText();
  expect(warning).toContain('the only admin key');
  expect(warning).toContain('You are signed in with this key');
});

test('an admin reads the business, and learns why billed revenue is not the expected one', async () => {
  const { page, ask, tenant, slotSetId } = await signIn('/slot-sets');
  await tenant.mutate('updateSlotSet', { id: slotSetId, billing: 'PER_CLICK' });
  await tenant.runAll(['boots', 'kites', 'kites'].map((query) => ({ slotSetId, query })));
  const { spend, byAdvertiser } = await ask('{ spendReport { spend byAdvertiser { nodes { advertiser { name } } } } }');
  const { revenue, fillRate } = await ask('{ welfareReport { revenue fillRate } }');
  expect(money(revenue)).not.toBe(money(spend));

  await goTo(page, 'Overview');
  expect(await figures(page)).toMatchObject({
    'Billed revenue': money(spend),
    'Written off': '€0.00',
    'Slots filled': percent(fillRate),
  });
  expect(await card(page, 'Billed revenue').innerText()).toContain(`The auctions expected ${money(revenue)}`);
  expect(await column(page, 'Top advertisers', 'Advertiser')).toEqual(
    byAdvertiser.nodes.map((line) => line.advertiser.name),
  );
  expect(await rows(page, 'Unsold queries')).toEqual([{ Query: 'kites', Searches: '2' }]);
});

test('an admin blocks an ad, which its advertiser cannot undo, and a trial says why it stays out', async () => {
  const { page, keys, tenant } = await signIn('/ads?search=boots');
  const fells = page.getByRole('row', { name: 'Fells' });
  await press(fells, 'Rate or block boots (exact)');
  await field(page, 'Reason to block').fill('Not boots at all');
  await press(page, 'Block the ad');
  await dialogClosed(page);

  await goTo(page, 'Try an auction');
  await field(page, 'Query').fill('boots');
  await press(page, 'Try the auction');
  await eventually(() => rows(page, 'Bids in the trial')).toMatchObject([
    { Advertiser: 'Peaks boots (exact)', Outcome: 'Won slot 1' },
    { Advertiser: 'Dales boots (exact)', Outcome: 'Won slot 2' },
    { Advertiser: 'Fells boots (exact)', Outcome: 'Left out', Why: 'An admin has blocked it.' },
  ]);

  await page.goto(server.link(keys.advertiser, '/keywords'));
  await eventually(() => column(page, 'Keywords', 'Status')).toContain('Blocked Not boots at all');
  expect(await page.getByRole('button', { name: 'Rate or block' }).count()).toBe(0);

  await page.goto(server.link(keys.admin, '/ads?blocked=yes'));
  await press(page, 'Rate or block boots (exact)');
  await press(page, 'Lift the block');
  await page.getByText('No ad fits these filters.').waitFor();
  expect(await tenant.all('bids', 'blockReason')).not.toContainEqual({ blockReason: 'Not boots at all' });
});

test('a full feed shows what it would stop and withdraw, and an unusual share goes once she has seen it', async () => {
  const { page, tenant } = await signIn('/catalog/import');
  const feed = (...rows) => ['id,seller,cost', ...rows].join('\n');
  const stored = feed('map,Fells,9', 'mug,Fells,4', 'cap,Fells,5').replace('cost', 'price');
  await tenant.mutate('importProducts', { fileBase64: btoa(stored) }, 'productCount');
  const [{ advertiser }] = await tenant.all('products', 'advertiser { defaultCampaign { id } }');
  await tenant.mutate('setProductBid', { campaignId: advertiser.defaultCampaign.id, productId: 'mug', amount: 1 });

  await chooseFile(page, feed('map,Fells,12'));
  await page.getByText('name it in the option “Price column”').waitFor();
  await page.getByText('Options, for what').click();
  await field(page, 'Price column').fill('cost');
  await field(page, 'Products that it lacks').selectOption({ label: 'Withdraw them' });
  await press(page, 'Check the file');
  await page.getByText('The feed lacks 2 of 3 products').waitFor();
  await page.getByRole('row', { name: 'mug Fells It is withdrawn.' }).waitFor();
  await page.getByRole('row', { name: /^map .*9\.00.*12\.00/ }).waitFor();
  await press(page, 'Import 1 product and withdraw 2 products');
  await eventually(() => figures(card(page, 'Imported'))).toMatchObject({ 'Withdrawn products': '2' });
  expect(await tenant.all('products', 'productId price', { args: 'withdrawn: false' })).toEqual([
    { productId: 'map', price: '12' },
  ]);
});

test('an admin imports a feed, adds and edits a product, and puts several out of stock', async () => {
  const { page, tenant } = await signIn('/catalog/import');
  await chooseFile(page, 'id,title,price,seller\nmap,Trail map,9.50 EUR,Fells\nmug,Mug,4 EUR,Moors\n');
  await press(page, 'Import 2 products');
  await eventually(() => figures(card(page, 'Imported'))).toMatchObject({
    'New products': '2',
    'New advertisers': '1',
  });

  await goTo(page, 'Catalog');
  await press(page, 'New product');
  await field(page, 'Product id').fill('map');
  await field(page, 'Seller').selectOption({ label: 'Dales' });
  await press(page, 'Save the product');
  await eventually(() => errorBeside(field(page, 'Product id'))).toContain('has a product with this id');
  await field(page, 'Product id').fill('cap');
  await press(page, 'Save the product');
  await dialogClosed(page);
  await press(page, 'Edit Mug');
  await field(page, 'Price').fill('4,50 €');
  await press(page, 'Save the product');
  await dialogClosed(page);
  await field(page, 'Select Trail map').check();
  await field(page, 'Select cap').check();
  await press(page, 'Put out of stock');
  await page.getByText('Put 2 products out of stock').waitFor();
  expect(await tenant.all('products', 'productId price inStock advertiser { name }')).toEqual([
    { productId: 'cap', price: null, inStock: false, advertiser: { name: 'Dales' } },
    { productId: 'map', price: '9.5', inStock: false, advertiser: { name: 'Fells' } },
    { productId: 'mug', price: '4.5', inStock: true, advertiser: { name: 'Moors' } },
  ]);
});
