import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runMechanism } from '../../src/mechanisms/index.js';

const vectors = JSON.parse(readFileSync(new URL('../fixtures/mechanism-vectors.json', import.meta.url), 'utf8'));

function scaled(decimal, places) {
  const [whole, fraction = ''] = decimal.split('.');
  return BigInt(whole + fraction.padEnd(places, '0'));
}
const millionths = (decimal) => Number(scaled(decimal, 6));

test.each(vectors)('$name', ({ input, expected }) => {
  const names = input.bidders.map(({ name }) => name);
  const market = {
    ctrsPpm: input.ctrs.map(millionths),
    bidders: input.bidders.map(({ bid, allowance, unlimitedAllowance }) => ({
      bidMicros: millionths(bid),
      allowanceMicros: unlimitedAllowance ? Infinity : millionths(allowance),
    })),
    reserveMicros: millionths(input.reservePrice),
    epsilonPpm: millionths(input.epsilon),
    betaPpm: millionths(input.beta),
  };
  const draw = input.draw && {
    inPricingSet: names.map((name) => input.draw.pricingSet.includes(name)),
    singleSlot: input.draw.singleSlot,
  };

  expect(runMechanism(input.mechanism, market, draw)).toMatchObject({
    winners: expected.winners.map(({ slot, name, payment, pricePerClick }) => ({
      slot,
      bidder: names.indexOf(name),
      paymentPicos: scaled(payment, 12),
      pricePerClickMicros: millionths(pricePerClick),
    })),
    welfarePicos: scaled(expected.welfare, 12),
    optimalWelfarePicos: scaled(expected.optimalWelfare, 12),
  });
});
