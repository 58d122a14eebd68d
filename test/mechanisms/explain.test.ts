import { expect, test } from 'vitest';
import { explainOutcome, MECHANISM_NAMES, runMechanism } from '../../src/mechanisms/index.js';
import { marketOf, randomAuctions, UNIT } from './markets.js';
import { referenceRungs } from './reference.js';

const explain = (name, market, draw) => explainOutcome(name, market, draw, runMechanism(name, market, draw));

test('a tie is one of levels on the ladder, and one of bids in a classic auction', () => {
  const market = marketOf([0.5], [5, 7, 7, 3, 0.5], { reserve: 1, epsilon: 1 });
  expect(explain('STABLE_MATCHING', market).reasons).toEqual([
    'WON',
    'LOST_TIE',
    'LOST_TIE',
    'OUTBID',
    'BELOW_RESERVE',
  ]);
  expect(explain('GSP', market).reasons).toEqual(['OUTBID', 'WON', 'LOST_TIE', 'OUTBID', 'BELOW_RESERVE']);
});

test('PRIVATE_ALLOWANCE gives the reasons of the branch that ran', () => {
  const market = marketOf([0.5], [8, 5, 6, 3, 0.5], { reserve: 1 });
  const inPricingSet = [true, false, false, false, true];
  const [large, single] = [false, true].map((singleSlot) => ({ inPricingSet, singleSlot }));

  expect(runMechanism('PRIVATE_ALLOWANCE', market, large).branch).toBe('LARGE_MARKET');
  expect(explain('PRIVATE_ALLOWANCE', market, large).reasons.join()).toBe(
    'IN_PRICING_SET,WON,SLOTS_TAKEN,OUTBID,BELOW_RESERVE',
  );
  expect(runMechanism('PRIVATE_ALLOWANCE', market, single).branch).toBe('SINGLE_SLOT');
  expect(explain('PRIVATE_ALLOWANCE', market, single).reasons.join()).toBe('WON,OUTBID,OUTBID,OUTBID,BELOW_RESERVE');
});

test.each([
  ['PUBLIC_ALLOWANCE', [[5, Infinity], 1], 0, /pay 4 per click, your bid rounded down.*allowance covers/],
  ['PUBLIC_ALLOWANCE', [[5, 1.5], 1], 0, /1\.5 for the impression: exactly your allowance/],
  ['PUBLIC_ALLOWANCE', [[9, 0.1], 4], 0, /allowance of 0\.1 reaches/],
  ['PUBLIC_ALLOWANCE', [9, 4], 0, /impression: each gain in clicks/],
  ['SINGLE_SLOT', [9, 2], 0, /pay 2 per click, the lowest ladder price/],
  ['SINGLE_SLOT', [9, 8], 0, /pay 8 per click, your bid rounded down/],
  [
    'STABLE_MATCHING',
    [
      [9, Infinity],
      [2, Infinity],
    ],
    0,
    /pay 2 per click.*would take slot 1 from you\.$/,
  ],
  ['STABLE_MATCHING', [9], 1.5, /pay the reserve, 1\.5 per click/],
  ['VCG', [9], 0, /pay nothing/],
  ['GSP', [9, 3], 0, /pay 3 per click/],
  ['FIRST_PRICE', [9, 3], 0, /pay 9 per click, your own bid/],
])('%s on %j with a reserve of %d says %s', (name, bidders, reserve, text) => {
  expect(explain(name, marketOf([0.5, 0.25], bidders, { reserve, epsilon: 1 })).pricing[0]).toMatch(text);
});

test.each(MECHANISM_NAMES)('%s tells a winner no amount but her own and the reserve', (name) => {
  for (const { market, draw } of randomAuctions('wording', 150, { topBidMicros: 5 * UNIT })) {
    const outcome = runMechanism(name, market, draw);
    const { pricing, priceMessages } = explainOutcome(name, market, draw, outcome);
    expect(pricing).toHaveLength(outcome.winners.length);

    outcome.winners.forEach(({ bidder, paymentPicos, pricePerClickMicros }, place) => {
      const { bidMicros, allowanceMicros } = market.bidders[bidder];
      const rung = Number(referenceRungs(market.epsilonPpm).findLast((price) => price <= bidMicros));
      const hers = [bidMicros, rung, allowanceMicros, pricePerClickMicros, market.reserveMicros].map((x) => x / UNIT);
      const amounts = pricing[place].replace(/slot \d+/g, '').match(/\d+(\.\d+)?/g) ?? [];
      const values = priceMessages[place].flatMap((message) => Object.values(message.values));
      amounts.push(...values.filter(({ kind }) => kind === 'MONEY').map(({ value }) => value));
      expect([...hers, Number(paymentPicos) / 1e12]).toEqual(expect.arrayContaining(amounts.map(Number)));
    });
  }
});

test('a price comes as a code and values too, with its money marked', () => {
  expect(explain('GSP', marketOf([0.5], [9, 3.25])).priceMessages).toEqual([
    [
      {
        code: 'NEXT_BID',
        values: { price: { kind: 'MONEY', value: '3.25' }, slot: { kind: 'NUMBER', value: '1' } },
        text: 'You pay 3.25 per click, the least that matches the bid ranked after yours.',
      },
    ],
  ]);
});
