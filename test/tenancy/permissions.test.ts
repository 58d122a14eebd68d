import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, graphql, isNonNullType, isObjectType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { AnswerMeter } from '../../src/graphql/answer-meter.js';
import { OWNERS } from '../../src/graphql/ownership.js';
import { createSchema } from '../../src/graphql/schema.js';
import { clientFor } from '../support/api.js';
import { useNode } from '../support/node.js';
import { fieldsIn } from '../support/schema.js';
import { createTenant } from '../support/tenant.js';
import { argumentsFor, createFixture, RIVAL } from './fixture.js';

const node = await useNode();
const { tenant, ids, rival } = await createFixture(node);
// The one site's key that may use all that its role is open to, and a session of its own making.
const site = await tenant.signer();
const siteLink = { name: 'Seller', role: 'ADVERTISER', advertiserId: ids.advertiserId };
ids.sessionId = (await site.mutate('createSignInLink', siteLink, 'session { id }')).session.id;
const clients = {
  OPERATOR: node.operator,
  ADMIN: tenant,
  ANALYST: await tenant.as('ANALYST'),
  ADVERTISER: await tenant.as('ADVERTISER', ids.advertiserId),
  PUBLISHER: site,
  BROWSER: await tenant.as('BROWSER'),
};

const source = readFileSync('schema.graphql', 'utf8');
const schema = buildSchema(source);
const allFields = fieldsIn(schema);
const fieldsOf = (type) => allFields.filter(({ parent }) => parent === type);
const rootFields = [schema.getQueryType(), schema.getMutationType()].flatMap(fieldsOf);

const isLeaf = (field) => !isObjectType(getNamedType(field.type));

function operationFor(path, selection, givenIds) {
  const body = path.reduceRight(
    (inner, field) => `${field.name}${argumentsFor(field.id, givenIds)} ${inner && `{ ${inner} }`}`,
    selection,
  );
  return `${path[0].parent.name.toLowerCase()} { ${body} }`;
}

const objectsAt = (data, path) =>
  path.reduce((objects, { name }) => objects.flatMap((object) => object?.[name] ?? []), [data]);
const leavesFor = (role, field) =>
  isLeaf(field)
    ? ''
    : [
        '__typename',
        ...fieldsOf(getNamedType(field.type))
          .filter((leaf) => isLeaf(leaf) && leaf.roles.includes(role))
          .map(({ name }) => name),
      ].join(' ');

/** Follows every edge of the schema that the role may take, on real data, and tries every field that it may not. */
async function walk(role) {
  const [answers, tried, entered] = [[], new Set(), new Set()];
  // Last to first, because then a budget is set after it is removed, and a changed scenario comes before the original.
  const paths = rootFields.toReversed().map((field) => [field]);
  for (const path of paths) {
    const field = path.at(-1);
    tried.add(field.id);
    const answer = await clients[role].send(operationFor(path, leavesFor(role, field), ids));
    answers.push(answer);
    const faults = (answer.errors ?? []).map((error) => `${error.extensions.code} at ${error.path?.at(-1)}`);
    expect([...new Set(faults)], `${role} on ${field.id}`).toEqual(
      field.roles.includes(role) ? [] : [`FORBIDDEN at ${field.name}`],
    );
    const found = objectsAt(answer.data, path);
    if (faults.length > 0) expect(found, field.id).toEqual([]);

    const type = getNamedType(field.type);
    if (isLeaf(field) || found.length === 0 || entered.has(type)) continue;
    entered.add(type);
    for (const child of fieldsOf(type).reverse()) {
      if (isLeaf(child) && child.roles.includes(role)) tried.add(child.id);
      else paths.push([...path, child]);
    }
  }
  return { text: JSON.stringify(answers), tried };
}

describe('the schema', () => {
  test('declares a permission on every field', () => {
    expect(allFields.filter((field) => field.roles.length === 0).map(({ id }) => id)).toEqual([]);
  });

  test('opens a field that declares none to nobody', async () => {
    const careless = createSchema(`${source} extend type Query { careless: String }`);
    for (const role of Object.keys(clients)) {
      const contextValue = { request: { viewer: { role } } };
      const { errors } = await graphql({
        schema: careless,
        source: '{ careless }',
        rootValue: { careless: 'leak' },
        contextValue,
      });
      expect(errors[0].originalError.code).toBe('FORBIDDEN');
    }
  });

  test("declares the owner of every type that leads an advertiser to an advertiser, and refuses her a rival's", async () => {
    const leading = allFields.filter(({ name, roles }) => name === 'advertiser' && roles.includes('ADVERTISER'));
    expect(leading.map(({ parent }) => parent.name).filter((name) => !(name in OWNERS))).toEqual(['Query', 'Viewer']);

    const { errors } = await graphql({
      schema: createSchema(`${source} extend type Query { careless: Bid @allow(to: ADVERTISER) }`),
      source: '{ careless { keyword } }',
      rootValue: { careless: { advertiserId: rival.advertiserId, keyword: 'leak' } },
      contextValue: {
        request: { viewer: { role: 'ADVERTISER', advertiserId: ids.advertiserId } },
        answer: new AnswerMeter(),
      },
    });
    expect(errors.map(({ originalError, path }) => [originalError.code, path])).toEqual([
      ['FORBIDDEN', ['careless', 'keyword']],
    ]);
  });

  test('describes every type, field, argument and enum value', () => {
    const own = Object.values(schema.getTypeMap()).filter((type) => type.astNode);
    const parts = own.flatMap((type) => [
      type,
      ...(type.getValues?.() ?? []),
      ...Object.values(type.getFields?.() ?? {}),
    ]);
    expect(
      parts
        .flatMap((part) => [part, ...(part.args ?? [])])
        .filter((part) => !part.description)
        .map(({ name }) => name),
    ).toEqual([]);
  });

  test("makes a field nullable where some who reach it may not read it, so that a refusal cannot void a billed auction's answer", () => {
    const reach = (type) =>
      allFields.filter((field) => getNamedType(field.type) === type).flatMap(({ roles }) => roles);
    const voiding = allFields.filter(
      (field) => isNonNullType(field.type) && reach(field.parent).some((role) => !field.roles.includes(role)),
    );
    // An operator's own keys have no advertiser, so she never reaches one.
    expect(voiding.map(({ id }) => id)).toEqual(['Advertiser.id', 'Advertiser.name']);
  });

  test('gives each role the entry points of its job, and no others', () => {
    const namesFor = (role, type) =>
      fieldsOf(schema.getType(type))
        .filter((field) => field.roles.includes(role))
        .map(({ name }) => name)
        .join(' ');
    expect(namesFor('OPERATOR', 'Query')).toBe('viewer mechanisms tenant tenants');
    expect(namesFor('OPERATOR', 'Mutation')).toBe(
      'createTenant suspendTenant resumeTenant setRateLimit createAdminKey revokeAdminKey',
    );
    expect(namesFor('ANALYST', 'Query')).toBe(
      namesFor('ADMIN', 'Query').replace(/ apiKeys| sessions| checklist| tryAuction| tasks| feed\w*/g, ''),
    );
    expect(namesFor('ANALYST', 'Mutation')).toBe('');
    expect(namesFor('ANALYST', 'Winner')).not.toContain('clickToken');
    expect(namesFor('ADVERTISER', 'Mutation')).toBe(
      'setAllowance setBudget removeBudget setNegativeKeywords addNegativeKeywords createCampaign updateCampaign setCampaignStatus updateCampaigns setBid setProductBid setBidStatus addBids updateBids importBids',
    );
    expect(namesFor('ADVERTISER', 'Auction')).toBe(
      'id ranAt query queryWithheld categoryIds slotCount mechanism branch slotSet slotSetVersion winners bidders',
    );
    expect(namesFor('ADVERTISER', 'WelfareReport')).toBe('');
    expect(namesFor('PUBLISHER', 'Query')).toBe('viewer mechanisms slotSet slotSets auction product products');
    expect(namesFor('PUBLISHER', 'Mutation')).toBe(
      'createSignInLink revokeSession runAuction runAuctions recordClick setStock recordEvents forgetShopper',
    );
    expect(
      allFields
        .filter(({ roles }) => roles.includes('BROWSER'))
        .map(({ id }) => id)
        .join(' '),
    ).toBe('Mutation.recordEvents EventReceipt.recorded EventReceipt.duplicates');
    expect(namesFor('PUBLISHER', 'Advertiser')).toBe('id name externalId');
  });
});

test('every field answers the roles that it names and refuses the others, and no path shows what it should not', async () => {
  const walks = {};
  for (const role of Object.keys(clients).reverse()) walks[role] = await walk(role);
  expect(
    allFields.map(({ id }) => id).filter((id) => !Object.values(walks).some(({ tried }) => tried.has(id))),
  ).toEqual([]);

  const secretsIn = (role, secrets) => secrets.filter((secret) => walks[role].text.includes(secret));
  const figures = [RIVAL.bid, RIVAL.allowance, RIVAL.budget];
  const allOfRival = [...figures, RIVAL.name, RIVAL.productId, rival.advertiserId, rival.bidId, rival.campaignId];
  expect(secretsIn('ADMIN', allOfRival)).toEqual(expect.arrayContaining([RIVAL.bid, RIVAL.name, rival.advertiserId]));
  expect(secretsIn('ADVERTISER', allOfRival)).toEqual([]);
  expect(secretsIn('PUBLISHER', figures)).toEqual([]);
  expect(secretsIn('OPERATOR', [...allOfRival, 'Herself-secret'])).toEqual([]);
  expect(secretsIn('ANALYST', [ids.clickToken, ids.keyId, ids.sessionId])).toEqual([]);
});

test('without a key, every entry point is refused', async () => {
  for (const field of rootFields) {
    const { errors, data } = await clientFor(node.url).send(
      operationFor([field], isLeaf(field) ? '' : '__typename', ids).replace('{', `{ ... on ${field.parent.name} {`) +
        '}',
    );
    expect([errors[0].extensions.code, data?.[field.name] ?? null], field.id).toEqual(['UNAUTHENTICATED', null]);
  }
});

/** Each entry point that the role may use, with one set of ids and with ids that nothing has. */
async function expectLikeUnknownIds(client, role, foreignIds) {
  const unknown = { ...ids };
  for (const name of Object.keys(foreignIds)) unknown[name] = '0b0e7d0c-1111-4222-8333-444455556666';
  const given = { ...ids, ...foreignIds };
  let compared = 0;
  for (const field of rootFields.filter((candidate) => candidate.roles.includes(role))) {
    const ask = (someIds) => client.send(operationFor([field], leavesFor(role, field), someIds));
    const answer = await ask(given);
    if (Object.values(foreignIds).some((id) => argumentsFor(field.id, given).includes(id))) {
      const summary = ({ data, errors }) => [data, errors?.map(({ message, extensions }) => [message, extensions])];
      expect(summary(answer), field.id).toEqual(summary(await ask(unknown)));
      compared++;
    }
    expect(JSON.stringify(answer), field.id).not.toContain(client === clients.ADVERTISER ? RIVAL.name : '-secret');
  }
  return compared;
}

test("to a second tenant, the first one's ids are just like ids that do not exist", async () => {
  const second = await createTenant(node);
  // It has an auction and a charge of the same numbers.
  await second.advertiser('A', { bid: 1 });
  await second.advertiser('B', { bid: 2 });
  await second.run(await second.slotSet({ ctrs: [1, 1], reservePrice: 1 }));
  const auditBefore = await tenant.all('auditTrail', 'id');
  expect(await expectLikeUnknownIds(second, 'ADMIN', ids)).toBeGreaterThan(30);
  expect(await tenant.all('auditTrail', 'id')).toEqual(auditBefore);
  for (const list of ['advertisers', 'campaigns', 'bids', 'slotSets', 'auctions', 'auctionFeed', 'ledger', 'apiKeys']) {
    const [mine, theirs] = [await second.all(list, 'id'), await tenant.all(list, 'id')];
    expect(
      mine.filter(({ id }) => theirs.some((other) => other.id === id)),
      list,
    ).toEqual([]);
  }
});

test("to an advertiser, a rival's ids are just like ids that do not exist", async () => {
  expect(await expectLikeUnknownIds(clients.ADVERTISER, 'ADVERTISER', rival)).toBeGreaterThan(12);
});
