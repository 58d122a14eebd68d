import { expect, onTestFinished, test } from 'vitest';
import { compiledRuns } from '../../src/graphql/compiler.js';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { createMigratedDatabase, query } from '../support/postgres.js';
import { createTenant, WINNERS } from '../support/tenant.js';
import { hotOperations } from './hot-operations.js';

const node = await useNode({ DATABASE_URL: await createMigratedDatabase(), CANDOR_LOG_LEVEL: 'silent' });
node.setTime('2031-05-06T07:08:09Z');

/** `keepsDocuments` decides the executor: a document that is never sent twice is never compiled. */
async function createSide(keepsDocuments: boolean) {
  const tenant = await createTenant(node);
  await tenant.importText('advertiser,keyword,bid\nA,shoes,3\nB,shoes,2\nC,shoes,1\nA,tent,1\nB,tent,4');
  const slotSetId = await tenant.slotSet({ mechanism: 'GSP', ctrs: ['0.5', '0.25'] });
  const { winners } = await tenant.run(slotSetId);
  const clients = { ADMIN: tenant, PUBLISHER: await tenant.as('PUBLISHER') };
  const fill = (text) => text.replaceAll('<set>', slotSetId).replaceAll('<token>', winners[0].clickToken);
  const blank = (value) =>
    JSON.stringify(value)
      .replaceAll(slotSetId, '<set>')
      .replaceAll(tenant.id.slice(-12), '<tenant>')
      .replace(/(clickToken":")[^"]+/g, '$1<token>');
  let sent = 0;
  return {
    tenant,
    /** The answer as text, so that the order of fields and of errors counts too. */
    async send(role, document, variables) {
      const comment = `# ${tenant.id} ${keepsDocuments ? '' : sent++}`;
      return blank(
        await clients[role].send(`${fill(document)}\n${comment}`, JSON.parse(fill(JSON.stringify(variables)))),
      );
    },
    stored: async () => ({
      auctions: blank(
        await tenant.all('auctions', 'id query requestId winners { slot advertiser { name } payment clicked }'),
      ),
      ledger: blank(await tenant.all('ledger', 'id kind slot advertiser { name } amount')),
    }),
  };
}

/** Two tenants that start alike. One is served as usual, and the other by graphql-js alone. */
async function createTwins() {
  const [usual, reference] = await Promise.all([createSide(true), createSide(false)]);
  const runs = { all: 0, compiled: 0, compiledWithErrors: 0 };
  const count = ({ errors }) => (errors ? runs.compiledWithErrors++ : runs.compiled++);
  compiledRuns.subscribe(count);
  onTestFinished(() => void compiledRuns.unsubscribe(count));
  return {
    runs,
    tenant: usual.tenant,
    async send(document, variables = {}, role = 'ADMIN') {
      const [actual, expected] = await Promise.all(
        [usual, reference].map((side) => side.send(role, document, variables)),
      );
      expect(actual, `${role} ${document} ${JSON.stringify(variables)}`).toBe(expected);
      runs.all++;
      return JSON.parse(actual);
    },
    /** Returns the last answer. */
    async sendOften(...request) {
      for (let use = 0; use < 3; use++) await this.send(...request);
      return this.send(...request);
    },
    expectSameBooks: async () => expect(await usual.stored()).toEqual(await reference.stored()),
  };
}

const SHOES = 'runAuction(input: { slotSetId: "<set>", query: "shoes" })';

test('generated hot operations are answered and stored as by graphql-js', async () => {
  const twins = await createTwins();
  const codes = new Set();
  for (const { role, document, requests } of hotOperations(30, 77)) {
    for (const variables of [...requests, ...requests]) {
      const { errors = [] } = await twins.send(document, variables, role);
      for (const { extensions } of errors) codes.add(extensions.code);
    }
  }
  await twins.expectSameBooks();
  expect(await expectBooksInOrder(node, twins.tenant)).toBeGreaterThan(60);
  expect([...codes]).toEqual(expect.arrayContaining(['BAD_USER_INPUT', 'FORBIDDEN']));
  expect([...codes]).not.toContain('INTERNAL_SERVER_ERROR');
  // A document's first two uses are never compiled, so two thirds is the most.
  const { all, compiled, compiledWithErrors } = twins.runs;
  expect(compiled / all).toBeGreaterThan(0.15);
  expect(compiledWithErrors / all).toBeGreaterThan(0.05);
});

test('the usual operations run compiled from their third use, also with fragments and aliases', async () => {
  const twins = await createTwins();
  const input = { slotSetId: '<set>', query: 'shoes' };
  const SOLD = `fragment Sold on Auction { id ${WINNERS} }`;
  await twins.sendOften(`mutation ($input: RunAuctionInput!) { top: runAuction(input: $input) { ...Sold } } ${SOLD}`, {
    input,
  });
  await twins.sendOften(`mutation ($all: [RunAuctionInput!]!) { runAuctions(inputs: $all) { ...Sold } } ${SOLD}`, {
    all: [input],
  });
  await twins.sendOften('mutation { recordClick(input: { clickToken: "<token>" }) { charged duplicate } }');
  expect(twins.runs).toEqual({ all: 12, compiled: 6, compiledWithErrors: 0 });
});

test('a fragment that is spread twice, once under a directive, keeps its winners', async () => {
  const { data } = await (
    await createTwins()
  ).sendOften(
    `mutation ($no: Boolean!) { ${SHOES} { ...Sold @include(if: $no) ...Sold } } fragment Sold on Auction { winners { slot } }`,
    { no: false },
  );
  expect(data.runAuction.winners).toHaveLength(2);
});

test('no auction runs after a mutation that failed', async () => {
  const twins = await createTwins();
  await twins.sendOften(`mutation { recordClick(input: { clickToken: "bad" }) { charged } ${SHOES} { id } }`);
  expect(await twins.tenant.all('auctions', 'id')).toHaveLength(1);
});

test('a required variable that is left out takes its default', async () => {
  const twins = await createTwins();
  const answer = await twins.sendOften(
    'mutation ($q: String! = "tent") { runAuction(input: { slotSetId: "<set>", query: $q }) { query } }',
  );
  expect(answer).toEqual({ status: 200, data: { runAuction: { query: 'tent' } } });
  expect(twins.runs.compiled).toBe(2);
});

test('an alias that spells the path of another field gives its own field', async () => {
  const twins = await createTwins();
  const { data } = await twins.sendOften(`mutation { ${SHOES} { slotSet { name } name_slotSet: requestId ranAt } }`);
  expect(data.runAuction).toMatchObject({ slotSet: { name: 'Top' }, name_slotSet: null });
});

test('when fields that cannot be null fail, the errors are the same and the auction is billed once', async () => {
  const twins = await createTwins();
  const document = `mutation { ${SHOES} { welfare slotSet { name } again: slotSet { name } winners { slot allowance } } }`;
  await twins.sendOften(document, {}, 'PUBLISHER');
  // The auction comes from the cache, but its slot set must be read.
  await query(node.databaseUrl, 'ALTER TABLE slot_sets RENAME TO elsewhere');
  const answer = await twins
    .send(document, {}, 'PUBLISHER')
    .finally(() => query(node.databaseUrl, 'ALTER TABLE elsewhere RENAME TO slot_sets'));
  expect(answer.data).toBeNull();
  expect(answer.errors.at(-1).path).toEqual(['runAuction', 'slotSet']);
  expect(twins.runs.compiledWithErrors).toBe(3);
  expect(await twins.tenant.all('auctions', 'id')).toHaveLength(6);
  await twins.expectSameBooks();
});
