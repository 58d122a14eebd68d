import { describe, expect, test } from 'vitest';
import { clientFor } from '../support/api.js';
import { useNode } from '../support/node.js';
import { createTenant, namesOf, times } from '../support/tenant.js';

const node = await useNode();
const setStatus = (tenant, thing, id, status) =>
  tenant.mutate(`set${thing}Status`, { id, status }, 'status', 'SetStatusInput');

describe('tenants and keys', () => {
  test('a key tells who it stands for', async () => {
    const tenant = await createTenant(node, { name: 'Loja', currency: 'brl', timeZone: 'America/Sao_Paulo' });
    const advertiser = await tenant.as('ADVERTISER', await tenant.advertiser('Ana'));
    const VIEWER = '{ viewer { isOperator role advertiser { name } tenant { name currency timeZone allowanceMode } } }';
    expect(await advertiser.one(VIEWER)).toEqual({
      isOperator: false,
      role: 'ADVERTISER',
      advertiser: { name: 'Ana' },
      tenant: { name: 'Loja', currency: 'BRL', timeZone: 'America/Sao_Paulo', allowanceMode: 'PRIVATE' },
    });
    expect(await node.operator.one(VIEWER)).toEqual({ isOperator: true, role: null, advertiser: null, tenant: null });
  });

  test.each([undefined, 'nonsense', `candor_${'A'.repeat(64)}`, `candor_${'x'.repeat(64)}`])(
    'the key %s is refused',
    async (key) => {
      const answer = await clientFor(node.url, key).send('{ viewer { role } }');
      expect(answer).toMatchObject({ status: 401, errors: [{ extensions: { code: 'UNAUTHENTICATED' } }] });
    },
  );

  test('a revoked key stops at once and stays listed', async () => {
    const tenant = await createTenant(node);
    const { key, apiKey } = await tenant.mutate('createApiKey', { role: 'ANALYST', name: 'BI' }, 'key apiKey { id }');
    await clientFor(node.url, key).request('{ viewer { role } }');
    await tenant.request('mutation ($id: ID!) { revokeApiKey(id: $id) { id } }', apiKey);
    await expect(clientFor(node.url, key).request('{ viewer { role } }')).rejects.toMatchObject({
      code: 'UNAUTHENTICATED',
    });
    expect(await tenant.all('apiKeys', 'name lastCharacters revokedAt', { first: 1 })).toEqual([
      { name: 'BI', lastCharacters: key.slice(-4), revokedAt: expect.any(String) },
      { name: 'First admin key', lastCharacters: tenant.key.slice(-4), revokedAt: null },
    ]);
  });

  test('the operator suspends and resumes a tenant, and replaces its admin key', async () => {
    const tenant = await createTenant(node);
    await tenant.advertiser('Kept');
    await node.operator.request('mutation ($id: ID!) { suspendTenant(id: $id) { id } }', tenant);
    await expect(tenant.request('{ viewer { role } }')).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await node.operator.request('mutation ($id: ID!) { resumeTenant(id: $id) { id } }', tenant);

    const { adminKeys } = await node.operator.one(
      'query ($id: ID!) { tenant(id: $id) { adminKeys { nodes { id } } } }',
      tenant,
    );
    const { key } = await node.operator.mutate('createAdminKey', { tenantId: tenant.id }, 'key');
    await node.operator.mutate('revokeAdminKey', { tenantId: tenant.id, id: adminKeys.nodes[0].id });
    await expect(tenant.request('{ viewer { role } }')).rejects.toMatchObject({ code: 'UNAUTHENTICATED' });
    expect(await clientFor(node.url, key).one('{ advertisers { nodes { name } } }')).toEqual({
      nodes: [{ name: 'Kept' }],
    });
  });

  test('the allowance mode decides the default mechanism and who sets allowances', async () => {
    const tenant = await createTenant(node, { allowanceMode: 'PUBLIC' });
    const advertiserId = await tenant.advertiser('A');
    const advertiser = await tenant.as('ADVERTISER', advertiserId);
    const { id, mechanism } = await tenant.mutate('createSlotSet', { name: 'Top', ctrs: [1] }, 'id mechanism');
    expect(mechanism).toBe('PUBLIC_ALLOWANCE');
    await expect(advertiser.mutate('setAllowance', { advertiserId, amount: 1 })).rejects.toMatchObject({
      code: 'FORBIDDEN',
    });

    const makePrivate = () => tenant.mutate('updateTenant', { allowanceMode: 'PRIVATE' });
    await expect(makePrivate()).rejects.toMatchObject({ code: 'CONFLICT' });
    await setStatus(tenant, 'SlotSet', id, 'PAUSED');
    await makePrivate();
    await advertiser.mutate('setAllowance', { advertiserId, amount: 1 });
    await setStatus(tenant, 'SlotSet', id, 'ACTIVE');
    await expect(tenant.run(id)).rejects.toThrow(/needs public allowances/);
    expect(await tenant.mutate('createSlotSet', { name: 'Side', ctrs: [1] }, 'mechanism')).toEqual({
      mechanism: 'STABLE_MATCHING',
    });
  });
});

describe('advertisers, bids and slot sets', () => {
  test('pausing or archiving takes effect in the next auction, and can be undone', async () => {
    const tenant = await createTenant(node);
    const slotSetId = await tenant.slotSet();
    const high = await tenant.advertiser('High');
    const bid = await tenant.setBid(high, 'shoes', 5);
    await tenant.advertiser('Low', { bid: 1 });
    for (const [thing, id] of [
      ['Advertiser', high],
      ['Bid', bid],
    ]) {
      for (const status of ['PAUSED', 'ARCHIVED']) {
        await setStatus(tenant, thing, id, status);
        expect(namesOf(await tenant.run(slotSetId))).toEqual(['Low']);
        await setStatus(tenant, thing, id, 'ACTIVE');
        expect(namesOf(await tenant.run(slotSetId))).toEqual(['High']);
      }
    }
    await setStatus(tenant, 'SlotSet', slotSetId, 'PAUSED');
    await expect(tenant.run(slotSetId)).rejects.toMatchObject({ code: 'CONFLICT', inputPath: ['input', 'slotSetId'] });
  });

  test('a new amount keeps a paused bid paused and brings an archived one back', async () => {
    const tenant = await createTenant(node);
    const advertiserId = await tenant.advertiser('A');
    const id = await tenant.setBid(advertiserId, 'Shoes', 1);
    const rebid = () => tenant.mutate('setBid', { advertiserId, keyword: ' SHOES ', amount: 2 }, 'id amount status');
    await setStatus(tenant, 'Bid', id, 'PAUSED');
    expect(await rebid()).toEqual({ id, amount: '2', status: 'PAUSED' });
    await setStatus(tenant, 'Bid', id, 'ARCHIVED');
    expect(await tenant.all('bids', 'id')).toEqual([]);
    expect(await rebid()).toEqual({ id, amount: '2', status: 'ACTIVE' });
  });

  test('an archived advertiser is listed on request, stays in history, and takes no changes', async () => {
    const tenant = await createTenant(node);
    const id = await tenant.advertiser('Old', { bid: 1 });
    await tenant.run(await tenant.slotSet());
    await tenant.mutate('renameAdvertiser', { id, name: 'Gone' }, 'id', 'RenameInput');
    await setStatus(tenant, 'Advertiser', id, 'ARCHIVED');
    expect(await tenant.all('advertisers', 'name')).toEqual([]);
    expect(await tenant.all('advertisers', 'name', { args: 'status: ARCHIVED' })).toEqual([{ name: 'Gone' }]);
    expect((await tenant.all('auctions', 'winners { advertiser { name } }')).map(namesOf)).toEqual([['Gone']]);
    await expect(tenant.setBid(id, 'hats', 1)).rejects.toMatchObject({ code: 'CONFLICT' });
  });

  test('an edit makes a new version, and an auction keeps the one that it used', async () => {
    const tenant = await createTenant(node);
    const id = await tenant.slotSet({ ctrs: ['0.5'] });
    await tenant.run(id);
    expect(await tenant.mutate('updateSlotSet', { id, name: 'Renamed', ctrs: [0.5] }, 'version')).toEqual({
      version: 1,
    });
    const edited = await tenant.mutate(
      'updateSlotSet',
      { id, ctrs: ['0.4', '0.1'] },
      'name versions { nodes { version ctrs } }',
    );
    expect(edited).toEqual({
      name: 'Renamed',
      versions: {
        nodes: [
          { version: 2, ctrs: ['0.4', '0.1'] },
          { version: 1, ctrs: ['0.5'] },
        ],
      },
    });
    await tenant.run(id);
    const auctions = await tenant.all('auctions', 'slotSetVersion { version }');
    expect(auctions.map(({ slotSetVersion }) => slotSetVersion.version)).toEqual([2, 1]);
  });

  test('lists page through every item once, and a search takes wildcards for text', async () => {
    const tenant = await createTenant(node);
    const names = ['100% wool', '1000 socks', 'a_b', 'axb', 'zed'];
    for (const name of names) await tenant.setBid(await tenant.advertiser(name, { bid: 1 }), 'hats', 2);
    for (const name of times(3, () => 'Same')) await tenant.slotSet({ name });
    const listed = async (args) =>
      (await tenant.all('advertisers', 'name', { first: 2, args })).map(({ name }) => name);
    expect((await listed('')).sort()).toEqual(names);
    expect(await listed('search: "0%"')).toEqual(['100% wool']);
    expect(await listed('search: "A_B"')).toEqual(['a_b']);
    expect(new Set((await tenant.all('bids', 'id', { first: 3 })).map(({ id }) => id)).size).toBe(10);
    expect(new Set((await tenant.all('slotSets', 'id', { first: 1 })).map(({ id }) => id)).size).toBe(3);
    const nested = await tenant.all('advertisers', 'bids(first: 1) { nodes { keyword } pageInfo { hasNextPage } }');
    expect(nested).toEqual(
      times(5, () => ({ bids: { nodes: [{ keyword: 'hats' }], pageInfo: { hasNextPage: true } } })),
    );
  });

  test('a later mutation in a request sees what an earlier one did', async () => {
    const tenant = await createTenant(node);
    const id = await tenant.advertiser('A');
    const set = (amount) =>
      `setBudget(input: { advertiserId: "${id}", amount: ${amount}, period: DAY }) { budget { amount } }`;
    expect(await tenant.request(`mutation { a: ${set(1)} b: ${set(2)} }`)).toEqual({
      a: { budget: { amount: '1' } },
      b: { budget: { amount: '2' } },
    });
  });
});

describe('the audit trail', () => {
  test('says who changed what, and nothing of a change that changed nothing or failed', async () => {
    const tenant = await createTenant(node);
    const advertiserId = await tenant.advertiser('A', { bid: 1 });
    const own = await tenant.as('ADVERTISER', advertiserId);
    await own.mutate('setBid', { advertiserId, keyword: 'shoes', amount: 2 });
    await own.mutate('setBid', { advertiserId, keyword: 'shoes', amount: 2 });
    await own.mutate('setAllowance', { advertiserId, unlimited: true });
    await tenant.setBudget(advertiserId, 7, 'DAY');
    await tenant.request('mutation ($advertiserId: ID!) { removeBudget(advertiserId: $advertiserId) { id } }', {
      advertiserId,
    });
    await tenant.mutate('updateSlotSet', { id: await tenant.slotSet(), reservePrice: 1 });
    await expect(tenant.advertiser('A')).rejects.toMatchObject({ code: 'CONFLICT' });

    const entries = await tenant.all('auditTrail', 'actorName subject changes { field before after }', { first: 3 });
    const lines = entries
      .reverse()
      .map(({ actorName, subject, changes }) => [actorName, subject, Object.values(changes[0]).join(' ')]);
    expect(lines).toEqual([
      ['Operator', 'TENANT', 'name  Test'],
      ['Operator', 'API_KEY', 'role  ADMIN'],
      ['First admin key', 'ADVERTISER', 'name  A'],
      ['First admin key', 'BID', 'amount  1'],
      ['First admin key', 'API_KEY', 'role  ADVERTISER'],
      ['Advertiser key', 'BID', 'amount 1 2'],
      ['Advertiser key', 'ALLOWANCE', 'amount 0 unlimited'],
      ['First admin key', 'BUDGET', 'amount  7'],
      ['First admin key', 'BUDGET', 'amount 7 '],
      ['First admin key', 'SLOT_SET', 'name  Top'],
      ['First admin key', 'SLOT_SET', 'version 1 2'],
    ]);
    const forAnalyst = await (await tenant.as('ANALYST')).one('{ auditTrail { nodes { subject } } }');
    expect(forAnalyst.nodes.map(({ subject }) => subject)).toEqual(
      lines
        .map((line) => line[1])
        .filter((s) => s !== 'API_KEY')
        .reverse(),
    );
  });
});
