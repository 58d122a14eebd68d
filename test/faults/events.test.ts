import { expect, onTestFinished, test } from 'vitest';
import { createShardedIfPossible } from '../support/postgres.js';
import { seededRandom } from '../support/random.js';
import { candor, startServerProcess } from '../support/server-process.js';
import { openShop, SHOWN } from '../support/shop.js';
import { picos, times } from '../support/tenant.js';

const env = { DATABASE_URL: await createShardedIfPossible() };
const [MINUTE, DAY] = [60_000, 86_400_000];
const SELLERS = { lamp: 'Lamps', shade: 'Lamps', bulb: 'Lamps', rug: 'Rugs' };
const random = seededRandom(12);
const pick = (items) => items[Math.floor(random() * items.length)];

async function serve() {
  const server = await startServerProcess({ env });
  onTestFinished(async () => void (await server.stop('SIGKILL')));
  return server;
}

/** What each product's bid should show, worked out from all the events at once, in no order. */
function model(views, clicks, purchases) {
  const lines = {};
  const lineOf = (productId) =>
    (lines[productId] ??= { views: 0, clicks: 0, spend: 0n, orders: 0, sales: 0n, haloSales: 0n });
  for (const { product } of new Set(views.map(({ slot }) => slot))) lineOf(product.productId).views++;

  // All clicks fall within half an hour, so a shopper pays once for a product. Each product always has one price.
  const billed = new Set();
  for (const { product, userId, pricePerClick } of new Set(clicks.map(({ slot }) => slot))) {
    const line = lineOf(product.productId);
    line.clicks++;
    if (!billed.has(userId + product.productId)) line.spend += picos(pricePerClick);
    billed.add(userId + product.productId);
  }

  for (const { userId, atMs, items } of purchases) {
    // A purchase lies after all clicks, or before their auctions.
    const hers = clicks.filter((click) => click.slot.userId === userId && click.atMs <= atMs);
    const nearest = hers
      .toSorted((a, b) => Math.abs(a.atMs - atMs) - Math.abs(b.atMs - atMs))
      .map(({ slot }) => slot.product.productId);
    const ordered = new Set();
    for (const { productId, unitPrice, quantity } of items) {
      const amount = picos(unitPrice) * BigInt(quantity);
      const halo = nearest.find((clicked) => SELLERS[clicked] === SELLERS[productId]);
      if (nearest.includes(productId)) {
        lineOf(productId).sales += amount;
        ordered.add(productId);
      } else if (halo) lineOf(halo).haloSales += amount;
    }
    for (const productId of ordered) lineOf(productId).orders++;
  }
  return lines;
}

test('shuffled, repeated and late events, on two nodes and through a kill -9, agree with a simple model', async () => {
  const nodes = [await serve(), await serve()];
  const { tenant, slotSetId } = await openShop(nodes[0]);
  const shoppers = times(40, (index) => `shopper ${index}`);
  const searches = times(100, () => ({
    slotSetId,
    userId: pick(shoppers),
    candidates: [{ productId: pick(['lamp', 'shade', 'rug']) }],
  }));
  const slots = (await tenant.runAll(searches, SHOWN)).map(({ winners }, index) => ({
    ...winners[0],
    userId: searches[index].userId,
  }));

  // The servers' clocks are real, so the events get times of the past few moments, a millisecond apart.
  let clockMs = Date.now();
  const adEvents = (count, kind) =>
    times(count, (index) => ({ kind, id: `${kind} ${index}`, slot: pick(slots), atMs: ++clockMs }));
  const [views, clicks] = [adEvents(120, 'views'), adEvents(110, 'clicks')];
  const purchases = times(150, (index) => ({
    kind: 'purchases',
    id: `order ${index}`,
    userId: pick(shoppers),
    atMs: pick([++clockMs, clockMs, clockMs, clockMs - 3 * MINUTE, clockMs - DAY]),
    items: times(pick([1, 2, 3]), () => ({
      productId: pick(Object.keys(SELLERS)),
      unitPrice: pick(['0.99', '12', '7.123456']),
      quantity: pick([1, 3]),
    })),
  }));
  await expect.poll(Date.now).toBeGreaterThan(clockMs);

  const sent = [...views, ...clicks, ...purchases].flatMap((event) =>
    times(pick([1, 1, 2, 3]), () => [random(), event]),
  );
  const waiting = sent.sort(([a], [b]) => a - b).map(([, event]) => event);
  function nextBatch() {
    const batch = { views: [], clicks: [], purchases: [] };
    for (const { kind, slot, atMs, ...event } of waiting.splice(0, pick([1, 3, 8]))) {
      batch[kind].push({ ...event, token: slot?.clickToken, occurredAt: new Date(atMs).toISOString() });
    }
    return batch;
  }

  let [killed, resentCount] = [undefined, 0];
  const send = async (node) => {
    while (waiting.length > 0) {
      const batch = nextBatch();
      const answer = tenant.on(node).events(batch);
      if (waiting.length < sent.length / 2) killed ??= nodes[0].stop('SIGKILL');
      await answer.catch(() => (resentCount++, tenant.on(nodes[1]).events(batch)));
    }
  };
  await Promise.all(times(6, (index) => send(nodes[index % 2])));
  expect(resentCount).toBeGreaterThan(0);

  const { byProduct } = await tenant
    .on(nodes[1])
    .spend('byProduct { nodes { productId views clicks spend orders sales haloSales } }');
  const reported = byProduct.nodes.map(({ productId, spend, sales, haloSales, ...counts }) => [
    productId,
    { ...counts, spend: picos(spend), sales: picos(sales), haloSales: picos(haloSales) },
  ]);
  const expected = model(views, clicks, purchases);
  expect(Object.fromEntries(reported)).toEqual(expected);
  expect([expected.lamp.orders > 10, expected.shade.haloSales > 0n]).toEqual([true, true]);
  await nodes[1].stop();
  expect(await candor(['verify', '--tenant', tenant.id], env)).toMatchObject({ code: 0 });
});
