// None of these is timed. Where she must not hold others up, her work is stopped at a lock while theirs goes through.
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { importBids } from '../../src/imports/bids/import-bids.js';
import { LIMITS } from '../../src/core/limits.js';
import { enterAsOperator } from '../../src/tenants/tenants.js';
import { clientFor } from '../support/api.js';
import { expectBooksInOrder } from '../support/books.js';
import { holdLock } from '../support/locks.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { namesOf, times } from '../support/tenant.js';
import { marketWithHer } from './market.js';

// A database of its own, so that whoever waits for a lock in it is hers.
const node = await useNode({ DATABASE_URL: await createMigratedDatabase() });
beforeEach(() => node.setTime('2026-03-02T12:00Z'));

const fileOf = (count, amount = 1) => `keyword,bid\n${times(count, (i) => `word ${i},${amount}`).join('\n')}`;
const longKeywords = (count) => times(count, (i) => ({ keyword: `${i} ${'x'.repeat(500)}` }));
const inTenant = (tenant, statement) => query(node.databaseUrl, `SELECT enter_tenant('${tenant.id}'); ${statement}`);
const revoke = (tenant, id) => tenant.request('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', { id });

describe('a huge answer', async () => {
  const { tenant, she, advertiserId } = await marketWithHer(node);
  await she.importText(fileOf(500));
  const ask = (client, first, fields = 'keyword') =>
    client.send(
      `{ bids(first: ${first}, advertiserId: "${advertiserId}") { nodes { advertiser { negativeKeywords { ${fields} } } } } }`,
    );
  const refusal = (name) => ({ status: 400, errors: [{ extensions: { code: 'LIMIT_EXCEEDED', limit: { name } } }] });

  test('is refused by the length of its texts, whoever asks, and a small one of the same shape is not', async () => {
    await she.mutate('setNegativeKeywords', { advertiserId, keywords: longKeywords(1000) });
    for (const client of [she, await tenant.as('ANALYST')])
      expect(await ask(client, 140)).toMatchObject(refusal('answerLength'));
    expect((await ask(she, 5)).data.bids.nodes[4].advertiser.negativeKeywords).toHaveLength(1000);
  });

  test('or by the number of its values, or by its aliases', async () => {
    await she.mutate('setNegativeKeywords', { advertiserId, keywords: times(1000, (i) => ({ keyword: `${i}` })) });
    expect(await ask(she, 500, 'a: __typename b: __typename')).toMatchObject(refusal('answerValues'));
    expect(await ask(she, 140, `${'a'.repeat(200)}: matchType`)).toMatchObject(refusal('answerLength'));
    const introspection = `{ __schema { types { fields { ${'a'.repeat(500_000)}: name } } } }`;
    expect(await clientFor(node.url).send(introspection)).toMatchObject(refusal('nameLength'));
  });
});

describe('her import', () => {
  test('as a dry run locks nothing, and counts what the real one then does', async () => {
    const { tenant, she } = await marketWithHer(node);
    await she.importText(fileOf(10, 2));
    const counts = (dryRun) => she.importText(fileOf(3000), { dryRun }, 'createdBidCount changedBidCount');
    const lock = await holdLock(node.databaseUrl, tenant.id, 'SELECT FROM tenants, heads, quotas, bids FOR UPDATE');
    expect(await counts(true)).toEqual({ createdBidCount: 2990, changedBidCount: 10 });
    await lock.release();
    expect(await counts(false)).toEqual({ createdBidCount: 2990, changedBidCount: 10 });
  });

  /** Stops a large import of hers in its second thousand bids. */
  async function stalledImport() {
    const market = await marketWithHer(node);
    const { tenant, she, advertiserId } = market;
    const bidId = await she.setBid(advertiserId, 'word 1500', 7);
    const lock = await holdLock(node.databaseUrl, tenant.id, `SELECT FROM bids WHERE id = '${bidId}' FOR UPDATE`);
    const outcome = she.importText(`${fileOf(2000)}\nshoes,9`).catch((error) => error);
    await lock.waitForWaiters();
    return { ...market, bidId, lock, outcome };
  }

  test("holds up no rival's change, and then decides the very next auction", async () => {
    const { tenant, rivalId, bidId, lock, outcome, search } = await stalledImport();
    const block = tenant.mutate('blockBid', { id: bidId, reason: 'It waits its turn' });
    await (await tenant.asAdvertiser(rivalId)).setBudget(rivalId, 100);
    expect(namesOf((await search(1))[0])).toEqual(['Five']);
    await lock.release();
    expect(await outcome).toMatchObject({ bidCount: 2001 });
    expect(namesOf((await search(1))[0])).toEqual(['Her']);
    await block;
    expect(await tenant.find('bid', bidId, 'amount servingStatus')).toEqual({ amount: '1', servingStatus: 'BLOCKED' });
    await expectBooksInOrder(node, tenant);
  });

  test('does not hold up her own revocation, and neither it nor one queued behind it then stores anything', async () => {
    const { tenant, she, advertiserId, lock, outcome } = await stalledImport();
    const queued = she.importText(fileOf(5)).catch((error) => error);
    await she.request('{ viewer { role } }');
    await revoke(tenant, she.keyId);
    await lock.release();
    expect([(await outcome).code, (await queued).code]).toEqual(['UNAUTHENTICATED', 'UNAUTHENTICATED']);
    expect(await tenant.all('bids', 'amount', { args: `advertiserId: "${advertiserId}"` })).toEqual([{ amount: '7' }]);
  });
});

test("a rival's change does not wait behind all of hers", async () => {
  const { tenant, she, advertiserId, rivalId } = await marketWithHer(node);
  const rival = await tenant.asAdvertiser(rivalId);
  const lock = await holdLock(node.databaseUrl, tenant.id, 'SELECT FROM tenants FOR UPDATE');
  const hers = times(30, (i) => she.setBudget(advertiserId, i + 1));
  await lock.waitForWaiters();
  await she.request('{ viewer { role } }');
  const theirs = rival.setBudget(rivalId, 1);
  await rival.request('{ advertisers { nodes { id } } }');
  await lock.release();
  await Promise.all([...hers, theirs]);
  const order = (await tenant.all('auditTrail', 'subject subjectName'))
    .filter(({ subject }) => subject === 'BUDGET')
    .reverse();
  expect(order.findIndex(({ subjectName }) => subjectName === 'Five')).toBeLessThan(10);
});

test.each(['ADVERTISER', 'ANALYST'])('an %s who polls past the rate limit is the only one refused', async (role) => {
  const { tenant, advertiserId, rivalId, slotSetId } = await marketWithHer(node);
  const poller = await tenant.as(role, role === 'ADVERTISER' ? advertiserId : undefined);
  const [site, rival] = [await tenant.as('PUBLISHER'), await tenant.as('ADVERTISER', rivalId)];
  await node.operator.mutate('setRateLimit', { tenantId: tenant.id, requestsPerSecond: 20 });
  const passed = async (client, count, operation = '{ viewer { role } }') =>
    (await Promise.all(times(count, () => client.send(operation)))).filter(({ status }) => status === 200).length;
  expect(await passed(poller, 250)).toBe(20);
  expect(
    await passed(site, 20, `mutation { runAuction(input: { slotSetId: "${slotSetId}", query: "shoes" }) { id } }`),
  ).toBe(20);
  expect(await passed(rival, 20)).toBe(20);
});

describe('storage grows with the change', () => {
  const bytesOf = async (tenant, table) =>
    Number((await inTenant(tenant, `SELECT sum(length(stored::text)) AS bytes FROM ${table} AS stored`))[0].bytes);

  test('when she moves a losing bid between auctions of 1,000 bidders', async () => {
    const { tenant, she, advertiserId, search } = await marketWithHer(node);
    await tenant.importText(`advertiser,keyword,bid\n${times(997, (i) => `Shop ${i},shoes,2`).join('\n')}`);
    const bidId = await she.setBid(advertiserId, 'shoes', 1);
    await search(1);
    const whole = await bytesOf(tenant, 'snapshots');
    for (let round = 1; round <= 20; round++) {
      await she.setBid(advertiserId, 'shoes', round / 100);
      if (round === 20) await she.setStatus('Bid', bidId, 'PAUSED');
      await search(1);
    }
    expect((await bytesOf(tenant, 'snapshots')) - whole).toBeLessThan(20 * 400);
    const hers = await she.all('auctions', 'bidders { nodes { amount } }', { first: 25 });
    expect(hers.map(({ bidders }) => Number(bidders.nodes[0].amount))).toEqual([
      ...times(19, (i) => (19 - i) / 100),
      1,
    ]);
    expect(await expectBooksInOrder(node, tenant)).toBe(21);
  });

  test('when she sets 1,000 negative keywords again and again', async () => {
    const { tenant, she, advertiserId } = await marketWithHer(node);
    const keywords = longKeywords(1000);
    const set = () => she.mutate('setNegativeKeywords', { advertiserId, keywords }, 'negativeKeywords { keyword }');
    await set();
    const [before] = await inTenant(tenant, 'SELECT max(xmin::text::bigint) AS xid FROM negative_keywords');
    const audited = await bytesOf(tenant, 'audit_entries');
    for (const [round, place] of [0, 500, 999, 0, 1].entries()) {
      keywords[place] = { keyword: `new ${round}` };
      expect((await set()).negativeKeywords).toEqual(keywords);
    }
    expect((await bytesOf(tenant, 'audit_entries')) - audited).toBeLessThan(5 * 1500);
    const rewritten = `SELECT count(*)::int FROM negative_keywords WHERE xmin::text::bigint > ${before.xid}`;
    expect(await inTenant(tenant, rewritten)).toEqual([{ count: 4 }]);
  });
});

describe('quotas', () => {
  const over = (name) => ({ code: 'LIMIT_EXCEEDED', limit: { name } });

  test("her own keys may change only so much in a day, and an admin's as much as they like", async () => {
    const { tenant, she, advertiserId } = await marketWithHer(node);
    await she.setBudget(advertiserId, 1);
    await inTenant(tenant, `UPDATE quotas SET used_bytes = used_bytes + ${LIMITS.dailyChangeBytes.value - 10_000}`);
    await she.setBudget(advertiserId, 2);
    const setNegatives = (client) => client.mutate('setNegativeKeywords', { advertiserId, keywords: longKeywords(20) });
    await expect(setNegatives(she)).rejects.toMatchObject(over('dailyChangeBytes'));
    await expect(she.importText(fileOf(2000), { dryRun: true })).rejects.toMatchObject(over('dailyChangeBytes'));
    await expect(she.importText(fileOf(2000))).rejects.toMatchObject(over('dailyChangeBytes'));
    expect(await she.find('advertiser', advertiserId, 'negativeKeywords { keyword } bids { nodes { id } }')).toEqual({
      negativeKeywords: [],
      bids: { nodes: [] },
    });
    await tenant.importText(fileOf(2000), { advertiserId });
    node.setTime('2026-03-03T00:00Z');
    await setNegatives(she);
  });

  test('she can make only so many bids, archived ones included, and an admin can make her more', async () => {
    // Storing half a million bids would take longer than all the rest of this file.
    const { value } = LIMITS.advertiserBids;
    Object.assign(LIMITS.advertiserBids, { value: 3 });
    onTestFinished(() => void Object.assign(LIMITS.advertiserBids, { value }));
    const { tenant, she, advertiserId } = await marketWithHer(node);
    // The API imports on a thread, which has the real limit.
    const her = { ...(await enterAsOperator(node.platform, tenant.id, [])), role: 'ADVERTISER', advertiserId };
    const importAsHer = (text, dryRun = false) =>
      importBids(her, { input: { fileBase64: Buffer.from(text).toString('base64'), dryRun } });

    await she.setStatus('Bid', await she.setBid(advertiserId, 'hats', 1), 'ARCHIVED');
    for (const dryRun of [true, false]) {
      await expect(importAsHer(fileOf(3), dryRun)).rejects.toThrow('advertiserBids');
    }
    await importAsHer(fileOf(2));
    await expect(she.setBid(advertiserId, 'caps', 1)).rejects.toMatchObject(over('advertiserBids'));
    await tenant.setBid(advertiserId, 'caps', 1);
    await she.setBid(advertiserId, 'hats', 2);
    expect(await importAsHer(fileOf(2, 5))).toMatchObject({ createdBidCount: 0, changedBidCount: 2 });
  });

  test('she has only so many negative keywords in all, and so many campaigns', async () => {
    const { tenant, she, advertiserId } = await marketWithHer(node);
    const negativeKeywords = times(1000, (i) => ({ keyword: `${i}` }));
    for (let list = 0; list < 20; list++) await she.campaign(advertiserId, { negativeKeywords });
    await expect(
      she.mutate('setNegativeKeywords', { advertiserId, keywords: [{ keyword: 'one more' }] }),
    ).rejects.toMatchObject(over('allNegativeKeywords'));

    await inTenant(
      tenant,
      `INSERT INTO campaigns (tenant_id, id, advertiser_id, name, market_version, created_at)
       SELECT '${tenant.id}', gen_random_uuid(), '${advertiserId}', n, 1, now() FROM generate_series(22, 999) AS n`,
    );
    const lastId = await she.campaign(advertiserId);
    await expect(she.campaign(advertiserId)).rejects.toMatchObject(over('campaigns'));
    await she.setStatus('Campaign', lastId, 'ARCHIVED');
    await she.campaign(advertiserId);
    await expect(she.setStatus('Campaign', lastId, 'PAUSED')).rejects.toMatchObject(over('campaigns'));
  });
});
