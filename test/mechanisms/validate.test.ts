import { expect, test } from 'vitest';
import { bestMisreport, MAX_BID_MICROS, MECHANISM_NAMES, runMechanism } from '../../src/mechanisms/index.js';
import { listOf, marketOf } from './markets.js';

const market = marketOf([0.5, 0.25], [2]);
const draw = { inPricingSet: [false], singleSlot: false };
const withBidder = (bidMicros, allowanceMicros) => ({ bidders: [{ bidMicros, allowanceMicros }] });

function expectRefusal(action, text) {
  expect(action).toThrow(RangeError);
  expect(action).toThrow(text);
}

test.each([
  ['ctrsPpm.length', { ctrsPpm: [] }],
  ['ctrsPpm.length', { ctrsPpm: listOf(257, () => 1) }],
  ['ctrsPpm[0]', { ctrsPpm: [0.5] }],
  ['ctrsPpm[0]', { ctrsPpm: [1_000_001] }],
  ['ctrsPpm[1]', { ctrsPpm: [5, 0] }],
  ['ctrsPpm[1] must not be above', { ctrsPpm: [5, 6] }],
  ...[-1, 1.5, NaN, '1', MAX_BID_MICROS + 1].map((bid) => ['bidders[0].bidMicros', withBidder(bid, 0)]),
  ...[-1, 1.5, NaN, null, undefined].map((allowance) => ['bidders[0].allowanceMicros', withBidder(1, allowance)]),
  ['reserveMicros', { reserveMicros: -1 }],
  ['epsilonPpm', { epsilonPpm: 0 }],
  ['epsilonPpm must be a multiple', { epsilonPpm: 1_500 }],
])('a bad %s is refused by name (%#)', (text, change) => {
  expectRefusal(() => runMechanism('STABLE_MATCHING', { ...market, ...change }), text);
});

test('a bad beta, draw, name or bidder is refused', () => {
  expectRefusal(() => runMechanism('UNIFORM_PRICE', { ...market, betaPpm: 1_000_000 }, draw), 'betaPpm');
  expectRefusal(() => runMechanism('LARGE_MARKET', market), 'needs a draw');
  expectRefusal(() => runMechanism('LARGE_MARKET', market, { ...draw, inPricingSet: [] }), 'inPricingSet');
  expectRefusal(() => runMechanism('toString', market), 'no mechanism named toString');
  expectRefusal(() => bestMisreport('GSP', market, undefined, 1), 'bidder');
});

test.each(MECHANISM_NAMES)('%s sells nothing to nobody', (name) => {
  const outcome = runMechanism(name, { ...market, bidders: [] }, { ...draw, inPricingSet: [] });
  expect(outcome).toMatchObject({ winners: [], welfarePicos: 0n, optimalWelfarePicos: 0n });
});
