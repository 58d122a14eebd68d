import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rollUp } from '../../src/reports/extend-rollups.js';
import { expectBooksInOrder } from '../support/books.js';
import { useNode } from '../support/node.js';
import { createTenant, namesOf, picos, times } from '../support/tenant.js';
import { Model } from './model.js';

const nodes = [
  await useNode({ CANDOR_CLICK_TOKEN_SECONDS: '7776000' }),
  await useNode({ CANDOR_CLICK_TOKEN_SECONDS: '7776000' }),
];
const NAMES = ['A', 'B', 'C', 'D'];
const ZONE = 'Pacific/Auckland';
const PERIODS = ['DAY', 'MONTH', 'LIFETIME'];
const micros = (money) => Math.round(money * 1e6);
const money = (amount) => (amount / 1e6).toFixed(6);

const AUCTION = `id winners { advertiser { name } campaign { id } payment clickToken }
  bidders { nodes { advertiser { name } priority enteredAmount } }`;

/** Each takes two random numbers, does one thing to both the server and the model, and compares what it can. */
function operationsOn({ model, slotSets, runs, passTime }) {
  const pick = (items, n) => items[n % items.length];
  const advertisers = [...model.advertisers.values()];
  const campaigns = advertisers.flatMap((advertiser) => advertiser.campaigns);

  async function auction(tenant, a) {
    const input = { slotSetId: slotSets[a % 2], query: 'shoes', requestId: `r${runs.length}` };
    const answer = await tenant.run(input.slotSetId, input, AUCTION);
    const isPaced = campaigns.some(({ budgets }) => budgets.at(-1)?.pacing === 'EVEN');
    const paces = isPaced ? await tenant.all('campaigns', 'id pace { bidFactor }') : [];
    const factorOf = ({ id }) => micros(paces.find((campaign) => campaign.id === id)?.pace?.bidFactor ?? 1);
    const tieOrder = answer.bidders.nodes
      .toSorted((x, y) => x.priority - y.priority)
      .map(({ advertiser }) => advertiser.name);
    const enteredOf = ({ name }) =>
      micros(answer.bidders.nodes.find(({ advertiser }) => advertiser.name === name)?.enteredAmount ?? 0);
    const winners = model.runAuction(a % 2 === 1, factorOf, tieOrder, enteredOf);
    expect(namesOf(answer)).toEqual(winners.map(({ owners }) => owners[0].name));
    expect(answer.winners.map(({ campaign }) => campaign.id)).toEqual(winners.map(({ owners }) => owners[1].id));
    expect(answer.winners.map(({ payment }) => picos(payment))).toEqual(
      winners.map(({ payment }) => BigInt(payment * 1e6)),
    );
    runs.push({ input, answer, winners, wasShaded: campaigns.some((campaign) => factorOf(campaign) < 1e6) });
  }
  async function click(tenant, a, b) {
    const run = pick(runs.slice(-6), a);
    if (!run?.winners.length) return;
    const { charged, duplicate } = await tenant.click(pick(run.answer.winners, b).clickToken);
    expect({ charged: micros(charged), duplicate }).toEqual(model.click(pick(run.winners, b)));
  }
  const edit = (owners, change) => (tenant, a, b) => change(tenant, pick(owners, a), b);
  const pause = (thing) => (tenant, owner, b) => {
    owner.paused = b % 4 === 0;
    return tenant.setStatus(thing, owner.id, owner.paused ? 'PAUSED' : 'ACTIVE');
  };
  const newBudget = (owner, b, pacing) => {
    owner.budgets.push({ micros: (b % 29) * 610_000, period: pick(['DAY', ...PERIODS], b), pacing });
    return { amount: money(owner.budgets.at(-1).micros), period: owner.budgets.at(-1).period, pacing };
  };

  return [
    ...times(8, () => auction),
    ...times(4, () => click),
    async function retry(tenant, a) {
      const run = pick(runs, a);
      if (run) expect(await tenant.run(run.input.slotSetId, run.input, AUCTION)).toEqual(run.answer);
    },
    edit(campaigns, (tenant, campaign, b) =>
      tenant.setBid(campaign.advertiserId, 'shoes', money((campaign.bid = (1 + (b % 50)) * 100_000)), {
        campaignId: campaign.id,
      }),
    ),
    edit(advertisers, (tenant, advertiser, b) => {
      const period = pick(['AUCTION', ...PERIODS], b);
      advertiser.allowance = { micros: b % 7 === 0 ? Infinity : (b % 23) * 170_000, period };
      return tenant.setAllowance(advertiser.id, b % 7 === 0 ? 'unlimited' : money(advertiser.allowance.micros), period);
    }),
    edit(advertisers, (tenant, owner, b) =>
      tenant.mutate('setBudget', { advertiserId: owner.id, ...newBudget(owner, b, 'ASAP') }),
    ),
    edit(campaigns, (tenant, owner, b) =>
      tenant.mutate('updateCampaign', { id: owner.id, budget: newBudget(owner, b, b % 3 ? 'EVEN' : 'ASAP') }),
    ),
    edit(advertisers, pause('Advertiser')),
    edit(campaigns, pause('Campaign')),
    edit(advertisers, (tenant, advertiser, b) => {
      advertiser.funded += (1 + (b % 9)) * 1_000_000;
      return tenant.topUp(advertiser.id, 1 + (b % 9));
    }),
    (tenant, a) => {
      model.prepaid = a % 2 === 0 && (model.prepaid || {});
      return tenant.mutate('updateTenant', { prepaid: a % 2 === 0 });
    },
    async function credit(tenant, a, b) {
      const charge = pick(model.ledger.filter((entry) => entry.amount > entry.credited).slice(-12), a);
      if (!charge) return;
      const amount = Math.ceil((charge.amount - charge.credited) / (1 + (b % 3)));
      const chargeId = (await tenant.all('ledger', 'id')).reverse()[model.ledger.indexOf(charge)].id;
      await tenant.mutate('creditCharge', { chargeId, amount: money(amount), reason: 'Random' });
      model.credit(charge, amount);
    },
    (_, a) => passTime(60 * (a % 30)),
    (_, a) => passTime(a % 12),
    (tenant) => rollUp(nodes[0].platform.database, tenant.id),
  ];
}

async function addAdvertisers(model, tenant) {
  for (const [index, name] of NAMES.entries()) {
    const id = await tenant.advertiser(name);
    await tenant.topUp(id, 6);
    const bid = 1_000_000 + index * 1000;
    const paced = {
      id: await tenant.campaign(id, { bid: money(bid), budget: [3, 'DAY'] }),
      bid,
      budgets: [{ micros: 3e6, period: 'DAY', pacing: 'EVEN' }],
    };
    const spare = { id: await tenant.campaign(id, { bid: 0.6 }), bid: 600_000, budgets: [null] };
    const campaigns = [paced, spare].map((campaign) => ({ ...campaign, advertiserId: id }));
    model.advertisers.set(name, {
      id,
      name,
      campaigns,
      budgets: [null],
      funded: 6e6,
      allowance: { micros: 0, period: 'AUCTION' },
    });
  }
}

test.each(process.env.FULL_SIZE ? [1, 2, 3] : [1])(
  'random operations on two nodes agree with the model (seed %i)',
  async (seed) => {
    const model = new Model([500_000, 250_000]);
    model.nowMs = Date.parse('2026-03-29T00:00:00Z');
    const passTime = (minutes) => {
      model.nowMs += minutes * 60_000;
      for (const node of nodes) node.setTime(model.nowMs);
      model.day = new Date(model.nowMs).toLocaleDateString('sv', { timeZone: ZONE });
    };
    passTime(0);
    const tenant = await createTenant(nodes[0], { timeZone: ZONE, prepaid: true });
    model.prepaid = {};
    await addAdvertisers(model, tenant);
    const slotSets = [];
    for (const billing of ['PER_IMPRESSION', 'PER_CLICK'])
      slotSets.push(await tenant.slotSet({ ctrs: [0.5, 0.25], mechanism: 'GSP', billing }));

    const runs = [];
    const operations = operationsOn({ model, slotSets, runs, passTime });
    const number = fc.noBias(fc.nat(1_000_000));
    for (const [which, where, a, b] of fc.sample(fc.tuple(number, number, number, number), { seed, numRuns: 300 })) {
      await operations[which % operations.length](tenant.on(nodes[where % 3 === 0 ? 1 : 0]), a, b);
    }

    const ledger = await tenant.all('ledger', 'kind campaign { id } day amount withinAllowance writtenOff');
    expect(
      ledger
        .reverse()
        .map((entry) => [
          entry.kind,
          entry.campaign.id,
          entry.day,
          ...[entry.amount, entry.withinAllowance, entry.writtenOff].map(micros),
        ]),
    ).toEqual(
      model.ledger.map(({ kind, owners, day, amount, within, writtenOff }) => [
        kind,
        owners[1].id,
        day,
        amount,
        within,
        writtenOff,
      ]),
    );
    const left = (standing) => (standing?.remaining == null ? Infinity : micros(standing.remaining));
    for (const { name, budget, allowance, funds } of await tenant.all(
      'advertisers',
      'name funds budget { remaining } allowance { remaining }',
    )) {
      const hers = model.advertisers.get(name);
      expect([left(budget), left(allowance), micros(funds)]).toEqual([
        model.budgetLeft(hers),
        model.allowanceLeft(hers),
        model.funds(hers),
      ]);
      expect(micros(funds)).toBeGreaterThanOrEqual(0);
    }
    await expectBooksInOrder(nodes[0], tenant);
    // Whatever the model's rules: she paid for every impression in full.
    expect(ledger.filter(({ kind, writtenOff }) => kind === 'IMPRESSION' && writtenOff !== '0')).toEqual([]);
    // The run must have met the cases that matter.
    expect(model.ledger.some(({ drawn }) => drawn > 0)).toBe(true);
    expect(runs.some(({ wasShaded }) => wasShaded)).toBe(true);
    expect(new Set(model.ledger.map(({ day }) => day.slice(0, 7))).size).toBe(2);
  },
);
