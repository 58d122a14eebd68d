import { expect, test } from 'vitest';
import { useNode } from '../support/node.js';
import { createTenant, times } from '../support/tenant.js';

const node = await useNode();

const importFeed = (tenant, lines) =>
  tenant.mutate('importProducts', { fileBase64: btoa(lines.join('\n')) }, 'createdAdvertiserCount ownerChangeCount');
const sellersIn = async (tenant) =>
  (await tenant.all('advertisers', 'name externalId')).map(({ name, externalId }) => `${name} = ${externalId}`).sort();
const rename = (tenant, id, name) => tenant.mutate('renameAdvertiser', { id, name }, 'id', 'RenameInput');
const NOTHING_MOVES = { createdAdvertiserCount: 0, ownerChangeCount: 0 };

test('an external id is unique in its tenant, and names her in products and top-ups', async () => {
  const [tenant, other] = [await createTenant(node), await createTenant(node)];
  const { id } = await tenant.mutate('createAdvertiser', { name: 'Acme', externalId: '007' });
  await other.mutate('createAdvertiser', { name: 'Else', externalId: '007' });
  await expect(tenant.mutate('createAdvertiser', { name: 'Twin', externalId: '007' })).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  const twinId = await tenant.advertiser('Twin');
  await expect(tenant.mutate('setExternalId', { id: twinId, externalId: '007' })).rejects.toMatchObject({
    code: 'CONFLICT',
  });
  await rename(tenant, id, 'Acme Inc');

  const topUp = (named) => tenant.mutate('topUpFunds', { amount: 5, requestId: 'once', ...named }, 'id', 'FundsInput');
  expect(await topUp({ externalId: '007' })).toEqual(await topUp({ advertiserId: id }));
  await tenant.products({ lamp: { externalId: '007' } });
  expect(await tenant.all('products', 'advertiser { id funds }')).toEqual([{ advertiser: { id, funds: '5' } }]);
  expect(await tenant.all('advertisers', 'id', { args: 'externalId: "007"' })).toEqual([{ id }]);

  await expect(topUp({ externalId: '7' })).rejects.toMatchObject({
    code: 'NOT_FOUND',
    inputPath: ['input', 'externalId'],
  });
  await expect(tenant.products({ rug: { externalId: '7' } })).rejects.toMatchObject({ code: 'NOT_FOUND' });
  for (const named of [{}, { advertiserId: id, externalId: '007' }])
    await expect(topUp(named)).rejects.toThrow('Give either advertiserId or externalId.');
});

test("a key that signs sellers in creates one on her first visit, once, and never gives her a namesake's account", async () => {
  const tenant = await createTenant(node);
  await tenant.advertiser('Acme');
  const visit = (key, more) =>
    key.mutate('createSignInLink', { name: 'Ada', role: 'ADVERTISER', ...more }, 'session { advertiser { id } }');
  await expect(visit(await tenant.as('PUBLISHER'), { externalId: '0' })).rejects.toMatchObject({ code: 'FORBIDDEN' });
  const site = await tenant.signer();
  const [first, ...later] = await Promise.all(times(3, () => visit(site, { externalId: '1', advertiserName: 'Acme' })));
  expect(later).toEqual([first, first]);
  await visit(site, { externalId: '2' });
  expect(await sellersIn(tenant)).toEqual(['2 = 2', 'Acme (1) = 1', 'Acme = null']);
});

test.each(['external_seller_id', 'seller'])('a seller who is renamed keeps the products of her %s', async (column) => {
  const tenant = await createTenant(node);
  const feed = [`id,${column}`, 'a,1001'];
  await importFeed(tenant, feed);
  const [{ id }] = await tenant.all('advertisers', 'id');
  await rename(tenant, id, 'Acme');
  expect(await importFeed(tenant, feed)).toEqual(NOTHING_MOVES);
});

test('sellers whom 0.2.0 named after their id are recognised, renamed or not, and nothing changes hands', async () => {
  const tenant = await createTenant(node);
  const [kept, renamed, visitor] = [
    await tenant.advertiser('1'),
    await tenant.advertiser('2'),
    await tenant.advertiser('3'),
  ];
  await tenant.products({ a: kept, b: renamed, c: visitor });
  await rename(tenant, renamed, 'Two');
  await (await tenant.signer()).mutate('createSignInLink', { name: 'Cy', role: 'ADVERTISER', externalId: '3' }, 'path');
  const feed = ['id,external_seller_id,seller_name', 'a,1,One', 'b,2,', 'c,3,Three'];
  expect(await importFeed(tenant, feed)).toEqual(NOTHING_MOVES);
  expect(await sellersIn(tenant)).toEqual(['1 = 1', '3 = 3', 'Two = 2']);
});

test('a name beside an id stands for the advertiser of that name only if she has a product of it, however far down', async () => {
  const tenant = await createTenant(node);
  await tenant.products({ old: await tenant.advertiser('Acme') });
  await tenant.advertiser('Rich');
  const rows = [...times(1200, (index) => `Acme,1,new-${index}`), 'Acme,1,old', 'Rich,2,x', 'Rich,3,y', 'Plain,4,z'];
  expect(await importFeed(tenant, ['seller_name,external_seller_id,id', ...rows])).toEqual({
    createdAdvertiserCount: 3,
    ownerChangeCount: 0,
  });
  expect(await sellersIn(tenant)).toEqual(['Acme = 1', 'Plain = 4', 'Rich (2) = 2', 'Rich (3) = 3', 'Rich = null']);
});
