// What a visitor can cost an advertiser with the page's key, and with the tokens of the ads that she is shown.
import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { query } from '../support/postgres.js';
import { openShop } from '../support/shop.js';
import { times } from '../support/tenant.js';
import { DAY, eventsOn, HOUR, MINUTE, openSite, SHOPPERS, START } from './site.js';

const [node, otherNode] = [await useNode(), await useNode()];
const visitor = SHOPPERS['one shopper'];
const at = (ms) => new Date(START + ms).toISOString();
const underNewIds = () => ({ userId: randomUUID() });

describe('a visitor whom the site names in 60 auctions', () => {
  test('costs one click, under whatever ids she clicks', async () => {
    const site = await openSite(node, { budget: [100, 'DAY', 'ASAP'] });
    await site.fromBrowser({ clicks: eventsOn(await site.search(60, visitor), underNewIds) });
    expect(await site.figures('spend clicks')).toEqual({ spend: '2', clicks: 60 });
    expect(await site.search(10)).toHaveLength(10);
    await expectBooksInOrder(node, site.tenant);
  });

  test('costs one click, also one request at a time on two nodes, and with times half an hour apart', async () => {
    const site = await openSite(node);
    const tokens = await site.search(10, visitor);
    const browsers = [await site.tenant.as('BROWSER'), await site.tenant.on(otherNode).as('BROWSER')];
    for (const one of [node, otherNode]) one.setTime(START + 23 * HOUR);
    const clicks = eventsOn(tokens, (n) => ({ occurredAt: at(n * HOUR), ...underNewIds() }));
    await Promise.all(
      clicks.map((click, n) => browsers[n % 2].mutate('recordEvents', { clicks: [click] }, 'recorded')),
    );
    expect(await site.paid()).toBe(2);
  });

  test('costs a click for each new shopper that the site takes her for, and never more than the budget', async () => {
    const site = await openSite(node, { budget: [100, 'DAY', 'ASAP'] });
    await site.fromBrowser({ clicks: eventsOn(await site.search(60)) });
    expect(await site.figures('spend writtenOff')).toEqual({ spend: '100', writtenOff: '20' });
  });

  test("is whoever the site's own server says that she is", async () => {
    const site = await openSite(node);
    await site.tenant.events({ clicks: eventsOn(await site.search(3, visitor), underNewIds) });
    expect(await site.paid()).toBe(6);
  });
});

describe.each(Object.entries(SHOPPERS))('as %s,', (_, shopper) => {
  test.each(['PER_CLICK', 'PER_VIEW'])('she cannot have week-old tokens billed %s by backdating', async (billing) => {
    const site = await openSite(node, { billing, budget: [1000, 'DAY', 'ASAP'] });
    const tokens = await site.search(500, shopper);
    node.setTime(START + 7 * DAY);
    await site.tenant.mutate('updateCampaign', { id: site.campaignId, budget: { amount: 10, period: 'DAY' } });
    const backdated = (some) => eventsOn(some, (n) => ({ occurredAt: at(n * 2 * MINUTE) }));
    await site.fromBrowser({ views: backdated(tokens.slice(0, 250)), clicks: backdated(tokens.slice(250)) });
    expect(await site.figures('spend writtenOff clicks')).toEqual({ spend: '0', writtenOff: '0', clicks: 250 });
    expect(await site.search(5)).toHaveLength(5);
    await expectBooksInOrder(node, site.tenant);
  });

  test("she cannot have the site's click ids dropped, by sending them first", async () => {
    const site = await openSite(node);
    const [token] = await site.search(1, shopper);
    await site.fromBrowser({ clicks: times(500, (n) => ({ id: `click-${n}`, token, userId: shopper() })) });
    const real = eventsOn(await site.search(20), (n) => ({ id: `click-${n}` }));
    expect(await site.tenant.events({ clicks: real.slice(0, 10) })).toMatchObject({ recorded: 10 });
    expect(await site.fromBrowser({ clicks: real.slice(10) })).toMatchObject({ recorded: 10 });
    expect(await site.paid()).toBe(2 + 20 * 2);
  });
});

test("the site's server is still billed for a click that it reports late", async () => {
  const site = await openSite(node);
  const [token] = await site.search(1);
  node.setTime(START + 7 * DAY);
  expect(await site.tenant.events({ clicks: [{ id: '1', token, occurredAt: at(HOUR) }] })).toMatchObject({
    charged: '2',
  });
});

test("a browser's late click is not billed, but still brings its sale", async () => {
  node.setTime(START);
  const { tenant, tokenFor } = await openShop(node);
  const token = await tokenFor('lamp', 'Ann');
  node.setTime(START + 3 * DAY);
  const items = [{ productId: 'lamp', unitPrice: 30 }];
  await tenant.events({ purchases: [{ id: '1', userId: 'Ann', occurredAt: at(HOUR), items }] });
  const clicks = [{ id: '1', token, occurredAt: at(MINUTE) }];
  await (await tenant.as('BROWSER')).mutate('recordEvents', { clicks }, 'recorded');
  expect(await tenant.spend('spend sales')).toEqual({ spend: '0', sales: '30' });
  expect(await tenant.all('ledger', 'isLate isRepeat')).toEqual([{ isLate: true, isRepeat: false }]);
  await expectBooksInOrder(node, tenant);
});

describe("an advertiser who clicks her own ad cheaply, under other shoppers' ids,", () => {
  const shoppers = times(125, (n) => `shopper ${n}`);

  test.each([
    [0, 'named', 250],
    [0, 'not named', 250],
    [0.5, 'named', 250 + 0.5],
    [0.5, 'not named', 250],
  ])('at %d in searches that are %s, still pays for their clicks', async (price, naming, paid) => {
    const site = await openSite(node);
    await site.bid('her secret');
    if (price > 0) await site.tenant.setBid(site.rivalId, 'her secret', price);
    const cheap = await site.search(125, naming === 'named' ? visitor : () => undefined, 'her secret');
    await site.fromBrowser({ clicks: eventsOn(cheap, (n) => ({ userId: shoppers[n] })) });
    const waiting = [...shoppers];
    await site.fromBrowser({ clicks: eventsOn(await site.search(125, () => waiting.shift())) });
    expect(await site.paid()).toBe(paid);
    await expectBooksInOrder(node, site.tenant);
  });
});

describe('one ad on ten keywords', () => {
  async function paidForOneShopper(adOf, report) {
    const site = await openSite(node, { reservePrice: 2 });
    for (let n = 0; n < 10; n++) await site.bid(`word ${n}`, 5, { ad: adOf(n) });
    const clicks = eventsOn(await site.search(10, visitor, (n) => `word ${n}`));
    await report(site, clicks.slice(0, 5));
    for (const click of clicks.slice(5)) await report(site, [click]);
    return site.paid();
  }

  test.each([
    ['a browser', (site, clicks) => site.fromBrowser({ clicks })],
    ['the server', (site, clicks) => site.tenant.events({ clicks })],
  ])('is billed once for a shopper whose clicks %s reports, and ten ads ten times', async (_, report) => {
    expect(await paidForOneShopper(() => ({ title: 'Boots' }), report)).toBe(2);
    expect(await paidForOneShopper(() => undefined, report)).toBe(2);
    expect(await paidForOneShopper((n) => ({ title: `Boots ${n}` }), report)).toBe(20);
  });
});

test("a repeat at a higher price is free after the server's click, also once the ad is edited or its bid paused", async () => {
  const site = await openSite(node, { ad: { title: 'Boots' } });
  await site.tenant.click((await site.search(1, visitor))[0]);
  await site.tenant.setBid(site.rivalId, 'shoes', 4);
  const bidId = await site.bid('shoes', 5, { ad: { title: 'Warm boots' } });
  const [second, third] = await site.search(2, visitor);
  await site.tenant.click(second);
  await site.tenant.setStatus('Bid', bidId, 'PAUSED');
  await site.tenant.click(third);
  expect(await site.figures('spend clicks')).toEqual({ spend: '2', clicks: 3 });
});

test("under billing per view, one shopper's browser costs the price of one click in half an hour", async () => {
  const site = await openSite(node, { billing: 'PER_VIEW' });
  const tokens = await site.search(300, visitor);
  await site.fromBrowser({ views: eventsOn(tokens.slice(0, 3)) });
  expect(await site.paid()).toBe(0.6);
  await site.fromBrowser({ views: eventsOn(tokens.slice(3, 100), underNewIds) });
  await site.fromBrowser({ clicks: eventsOn(tokens.slice(100, 150), underNewIds) });
  expect(await site.paid()).toBe(2);
  node.setTime(START + 30 * MINUTE);
  await site.fromBrowser({ views: eventsOn(tokens.slice(150, 200)) });
  expect(await site.paid()).toBe(4);
  await site.tenant.events({ views: eventsOn(tokens.slice(200)) });
  expect(await site.paid()).toBe(24);
  await expectBooksInOrder(node, site.tenant);
});

test('what a shopper has cost an ad is deleted when she is forgotten, or once no event can repeat it', async () => {
  const site = await openSite(node);
  const waiting = ['Ann', 'Bo'];
  await site.tenant.events({ clicks: eventsOn(await site.search(2, () => waiting.shift())) });
  const kept = async () =>
    (await query(node.databaseUrl, `SELECT enter_tenant('${site.tenant.id}'); TABLE shopper_charges`)).length;
  const keptAfter = async (days) => {
    node.setTime(START + days * DAY);
    await site.tenant.one('mutation { runTask(task: DELETE_SHOPPER_CHARGES) { succeeded } }');
    return kept();
  };
  await site.tenant.one('mutation { forgetShopper(input: { userId: "Ann" }) }');
  expect([await kept(), await keptAfter(8), await keptAfter(100)]).toEqual([1, 1, 0]);
});
