import { readdirSync, readFileSync } from 'node:fs';
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges } from 'graphql';
import { describe, expect, test } from 'vitest';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { createDatabase, query } from '../support/postgres.js';
import { fieldsIn } from '../support/schema.js';
import { actIn } from '../support/tenant.js';
import { publicNames } from './surface.js';

const current = buildSchema(readFileSync('schema.graphql', 'utf8'));

const grantsOf = (schema) => fieldsIn(schema).flatMap(({ id, roles }) => roles.map((role) => `${role} ${id}`));

const without = (names, others) => names.filter((name) => !others.includes(name));

describe.each(readdirSync('test/releases').filter((name) => /^\d/.test(name)))('release %s', async (version) => {
  const read = (name) => readFileSync(`test/releases/${version}/${name}`, 'utf8');
  const facts = JSON.parse(read('facts.json'));
  const DATABASE_URL = await createDatabase();
  await query(DATABASE_URL, read('database.sql'));
  // Starting migrates it, and refuses it if one of its migrations has been edited since.
  const node = await useNode({ DATABASE_URL });
  node.setTime(facts.now);
  const tenant = actIn(node.url, facts.tenantId, facts.adminKey);

  test('its schema is not broken, no default has changed, and no role has lost a field', () => {
    const released = buildSchema(read('schema.graphql'));
    expect(findBreakingChanges(released, current)).toEqual([]);
    expect(
      findDangerousChanges(released, current).filter(
        ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
      ),
    ).toEqual([]);
    expect(without(grantsOf(released), grantsOf(current))).toEqual([]);
  });

  test('its exports, settings, flags and columns are all still there', async () => {
    expect(without(facts.publicNames, await publicNames(tenant))).toEqual([]);
  });

  test('its database reports the same, and every auction of every mechanism replays', async () => {
    expect(await tenant.request(facts.question)).toEqual(facts.answer);
    const stored = facts.answer.welfareReport.byMechanism.reduce((count, line) => count + line.auctionCount, 0);
    expect(await expectBooksInOrder(node, tenant)).toBe(stored);
  });

  test('its request ids, click tokens and bids still work', async () => {
    const { retried, auction } = facts;
    expect((await tenant.run(retried.slotSetId, retried)).id).toBe(auction.id);
    const [{ clickToken, pricePerClick }] = auction.winners;
    expect(await tenant.click(clickToken)).toEqual({ charged: pricePerClick, duplicate: false });
    expect((await tenant.run(retried.slotSetId, { query: 'wool HATS' })).winners).toHaveLength(2);
  });

  test.runIf(facts.market)(
    'its campaigns, products, archived days, shoppers and links are all as they were',
    async () => {
      const { tenantId, adminKey, question, answer, archivedAuctionId, shopperWhoClickedALamp, link } = facts.market;
      const site = actIn(node.url, tenantId, adminKey);
      expect(await site.request(question)).toEqual(answer);
      expect(await expectBooksInOrder(node, site)).toBeGreaterThan(100);
      await expect(site.find('auction', archivedAuctionId, 'id')).rejects.toMatchObject({ code: 'GONE' });

      const items = [{ productId: 'lamp', unitPrice: 1 }];
      await site.events({ purchases: [{ id: 'later', userId: shopperWhoClickedALamp, items }] });
      expect(await site.spend('orders')).toEqual({ orders: answer.spendReport.orders + 1 });
      const headers = { 'content-type': 'application/json', 'x-candor-session': '1' };
      const signIn = await fetch(`${node.url}/session`, { method: 'POST', headers, body: JSON.stringify({ link }) });
      expect(signIn.headers.has('set-cookie')).toBe(true);
    },
  );
});
