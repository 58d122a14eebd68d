// Each shortcut of the hot path, beside the long way that it stands for.
import { createCipheriv, createHash, hkdfSync } from 'node:crypto';
import { ApolloServer } from '@apollo/server';
import fc from 'fast-check';
import { getVariableValues, parse } from 'graphql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fractionPpm } from '../../src/core/input.js';
import { Sealer } from '../../src/core/sealer.js';
import { plainVariablesOf } from '../../src/graphql/plain-variables.js';
import { createSchema } from '../../src/graphql/schema.js';
import { candidates } from '../../src/serving/sale/candidates.js';
import { useNode } from '../support/node.js';
import { createTenant } from '../support/tenant.js';

const node = await useNode();
const SEEDED = { seed: 13, numRuns: 300 };
const secret = Buffer.alloc(32, 7);

test("a sealed message is its SHA-3 tag and Node's own AES-CTR, and opens only as it was", () => {
  const keyFor = (use) => Buffer.from(hkdfSync('sha256', secret, '', use, 32));
  const [sealer, stranger] = [new Sealer(secret), new Sealer(Buffer.alloc(32, 8))];
  const property = fc.property(fc.uint8Array({ maxLength: 100, size: 'max' }), fc.nat(), (bytes, bit) => {
    const message = Buffer.from(bytes);
    const tag = createHash('sha3-256').update(keyFor('tag')).update(message).digest().subarray(0, 15);
    const cipher = createCipheriv('aes-256-ctr', keyFor('cipher'), Buffer.concat([tag, Buffer.alloc(1)]));
    const sealed = Buffer.concat([tag, cipher.update(message)]);
    const text = sealer.seal(message);
    expect(text).toBe(sealed.toString('base64url'));
    expect(sealer.open(text)).toEqual(message);

    sealed[(bit >> 3) % sealed.length] ^= 1 << (bit & 7);
    for (const other of [sealed.toString('base64url'), `${text}=`, text.slice(0, -1)])
      expect(sealer.open(other)).toBeUndefined();
    expect(stranger.open(text)).toBeUndefined();
  });
  fc.assert(property, SEEDED);
});

test("a candidate's quality is read as any other fraction is", () => {
  const millionths = fc.integer({ min: -5, max: 1_000_005 }).map((ppm) => ppm / 1e6);
  const quality = fc.oneof(
    millionths,
    millionths.map(String),
    fc.double(),
    fc.constantFrom(0, 1, '1.', '1.000001', 1e-7, ''),
  );
  const property = fc.property(quality, (given) => {
    const [quick, usual] = [candidates.safeParse([{ productId: 'a', quality: given }]), fractionPpm.safeParse(given)];
    expect(quick.data?.get('a')).toBe(usual.data);
    expect(quick.error?.issues[0].path).toEqual(usual.error && [0, 'quality']);
  });
  fc.assert(property, SEEDED);
});

test('plain variables are coerced as graphql-js coerces them, and all others left to it', () => {
  const schema = createSchema();
  const [operation] = parse('mutation ($all: [RunAuctionInput!]!) { runAuctions(inputs: $all) { id } }').definitions;
  const coerce = plainVariablesOf(schema, operation);
  const mostly = (usual) => fc.oneof({ arbitrary: usual, weight: 12 }, fc.jsonValue({ maxDepth: 1 }));
  const object = (fields, requiredKeys) => mostly(fc.record(fields, { requiredKeys }));
  const candidate = object({ productId: mostly(fc.string()), quality: mostly(fc.constant(0.5)) }, ['productId']);
  const fields = { slotSetId: mostly(fc.nat()), query: mostly(fc.string()), slotCount: mostly(fc.nat()) };
  const search = object(
    { ...fields, mechanism: mostly(fc.constant('GSP')), candidates: mostly(fc.array(candidate, { maxLength: 2 })) },
    ['slotSetId'],
  );
  let plainCount = 0;
  const property = fc.property(mostly(fc.array(search, { maxLength: 2 })), (all) => {
    const given = JSON.parse(JSON.stringify({ all }));
    const plain = coerce(given);
    if (!plain) return;
    plainCount++;
    expect(getVariableValues(schema, operation.variableDefinitions, given)).toEqual({ coerced: plain });
  });
  fc.assert(property, SEEDED);
  expect(plainCount).toBeGreaterThan(SEEDED.numRuns / 2);
  expect(coerce({ all: [{ slotSetId: 'a', unknown: 1 }] })).toBeUndefined();
});

test('no client can tell a request that went round Apollo', async () => {
  const tenant = await createTenant(node);
  await tenant.advertiser('A', { bid: 1 });
  const input = { slotSetId: await tenant.slotSet(), query: 'shoes', requestId: 'same' };
  const hot = 'mutation Run($input: RunAuctionInput!) { runAuction(input: $input) { id winners { clickToken } } }';
  const apollo = vi.spyOn(ApolloServer.prototype, 'executeHTTPGraphQLRequest');
  onTestFinished(() => apollo.mockRestore());

  async function post(query, { headers, ...body }) {
    const response = await fetch(`${node.url}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        authorization: `Bearer ${tenant.key}`,
        'x-request-id': 'id',
        ...headers,
      },
      body: JSON.stringify({ query, variables: { input }, ...body }),
    });
    return {
      status: response.status,
      ...Object.fromEntries(response.headers),
      date: null,
      text: await response.text(),
    };
  }

  const analyst = await tenant.as('ANALYST');
  const variants = [
    {},
    ...['Run', 'Other', '', null, 1].map((operationName) => ({ operationName })),
    ...[null, [], '{}', {}, { input: { ...input, query: 'other' } }].map((variables) => ({ variables })),
    ...[{}, null, [], '{}', { persistedQuery: { version: 1, sha256Hash: 'x' } }].map((extensions) => ({ extensions })),
    ...['application/graphql-response+json', 'text/html', 'application/json'].map((accept) => ({
      headers: { accept },
    })),
    { headers: { authorization: `Bearer ${analyst.key}` } },
  ];
  let skipCount = 0;
  for (const [index, variant] of variants.entries()) {
    const expected = await post(`${hot} # ${index}`, variant);
    for (let use = 0; use < (index === 0 ? 3 : 1); use++) await post(hot, {});
    const callsBefore = apollo.mock.calls.length;
    for (let use = 0; use < 2; use++) expect(await post(hot, variant), JSON.stringify(variant)).toEqual(expected);
    skipCount += 2 - (apollo.mock.calls.length - callsBefore);
  }
  expect(skipCount).toBeGreaterThanOrEqual(10);
});
