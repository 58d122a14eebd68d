import { describe, expect, test } from 'vitest';
import { searchReports } from '../../src/mechanisms/audit/best-misreport.js';
import { mechanismNamed } from '../../src/mechanisms/catalogue.js';
import {
  bestMisreport,
  MECHANISM_NAMES,
  MECHANISMS,
  runMechanism,
  utilityCurve,
  utilityPicos,
} from '../../src/mechanisms/index.js';
import { listOf, marketOf, randomAuctions, randomFrom, UNIT } from './markets.js';

const TRUTHFUL = MECHANISM_NAMES.filter((name) => /^(PRIVATE|PUBLIC)/.test(MECHANISMS[name].truthfulFor));

/** What a report brings her in the whole market, with none of the audit's shortcuts. */
function resultOf(name, { market, draw, bidder }, report) {
  const { winners } = runMechanism(name, { ...market, bidders: market.bidders.with(bidder, report) }, draw);
  const won = winners.find((winner) => winner.bidder === bidder);
  if (!won) return { slot: null, paymentPicos: 0n, utilityPicos: 0n };
  const { slot, paymentPicos } = won;
  const { bidMicros, allowanceMicros } = market.bidders[bidder];
  const utility = utilityPicos(bidMicros, allowanceMicros, market.ctrsPpm[slot - 1], paymentPicos);
  return { slot, paymentPicos, utilityPicos: utility };
}

const everyBidder = (auctions) =>
  auctions.flatMap((auction) => auction.market.bidders.map((_, bidder) => ({ ...auction, bidder })));

const audit = (name, { market, draw, bidder }, options) => bestMisreport(name, market, draw, bidder, options);

describe('incentives', () => {
  const cases = everyBidder(randomAuctions('incentives', 200));

  test.each(TRUTHFUL)('the audit finds no gain under %s', (name) => {
    expect(cases.filter((one) => audit(name, one).report !== null)).toEqual([]);
  });

  test.each(TRUTHFUL)('no random lie gains under %s', (name) => {
    const random = randomFrom(name);
    const gains = cases.filter((one) => {
      const truth = one.market.bidders[one.bidder];
      const honest = resultOf(name, one, truth).utilityPicos;
      return listOf(5, () => random.pick(one.market.bidders).bidMicros).some((near) => {
        const lie = random.pick([0, Infinity, random.between(0, near)]);
        const { utilityPicos: utility } = resultOf(name, one, {
          bidMicros: random.pick([near, random.between(0, near)]),
          allowanceMicros: MECHANISMS[name].needsPublicAllowances ? truth.allowanceMicros : lie,
        });
        return utility !== null && utility > honest;
      });
    });
    expect(gains).toEqual([]);
  });

  test.each(MECHANISM_NAMES.filter((name) => !TRUTHFUL.includes(name)))(
    'the audit finds real gains under %s',
    (name) => {
      const found = cases.map((one) => ({ one, ...audit(name, one) })).filter(({ report }) => report);
      expect(found).not.toHaveLength(0);
      for (const { one, report, slot, paymentPicos, truthfulUtilityPicos, gainPicos } of found) {
        const utility = truthfulUtilityPicos + gainPicos;
        expect(resultOf(name, one, report)).toEqual({ slot, paymentPicos, utilityPicos: utility });
      }
    },
  );

  test('VCG is truthful for a bidder with no allowance', () => {
    const profitMaximisers = cases.filter(({ market, bidder }) => market.bidders[bidder].allowanceMicros === 0);
    expect(profitMaximisers.filter((one) => audit('VCG', one).gainPicos > 0n)).toEqual([]);
  });

  test('PUBLIC_ALLOWANCE rewards understating an allowance that is private', () => {
    const one = { market: marketOf([0.55, 0.5], [[4, 1.9], 8, 1], { epsilon: 1 }), bidder: 0 };
    expect(audit('PUBLIC_ALLOWANCE', one, { allowanceIsPrivate: true })).toMatchObject({
      gainPicos: 200_000_000_000n,
      report: { allowanceMicros: 0 },
      slot: 1,
    });
  });
});

describe.each(MECHANISM_NAMES)('against brute force, %s', (name) => {
  const cases = everyBidder(randomAuctions('tiny', 20, { topBidMicros: 12, mostBidders: 6, mostSlots: 4 }));

  function cheapestBySlot(results) {
    const cheapest = {};
    for (const { slot, paymentPicos } of results) if (!(cheapest[slot] <= paymentPicos)) cheapest[slot] = paymentPicos;
    return cheapest;
  }

  // A gain of zero cannot show that a search is complete, so this compares what the two searches reach.
  test.each([false, true])('is searched for every slot at its lowest payment (private allowance: %s)', (isPrivate) => {
    for (const one of cases) {
      const { market, draw, bidder } = one;
      const own = market.bidders[bidder].allowanceMicros;
      const allowances = isPrivate ? [own, Infinity, ...listOf(10, (g) => g)] : [own];
      const all = allowances.flatMap((allowanceMicros) =>
        [...listOf(26, (bid) => bid), 10 ** 12].map((bidMicros) => resultOf(name, one, { bidMicros, allowanceMicros })),
      );
      const { truthful, others } = searchReports(mechanismNamed(name), market, draw, bidder, isPrivate);
      const reached = cheapestBySlot([truthful, ...others]);
      expect(reached, JSON.stringify(one)).toMatchObject(cheapestBySlot(all));

      const best = all.reduce((top, { utilityPicos: utility }) => (utility > top ? utility : top), 0n);
      const { truthfulUtilityPicos, gainPicos } = audit(name, one, { allowanceIsPrivate: isPrivate });
      expect(truthfulUtilityPicos + gainPicos).toBe(best);
    }
  });
});

test.each(MECHANISM_NAMES)('the utility curve under %s is true, and shows both sides of each step', (name) => {
  for (const one of everyBidder(randomAuctions('curves', 8, { topBidMicros: 5 * UNIT }))) {
    const { market, draw, bidder } = one;
    const curve = utilityCurve(name, market, draw, bidder);
    const bids = curve.map(({ bidMicros }) => bidMicros);
    const truth = market.bidders[bidder];

    expect(curve).toEqual(bids.map((bidMicros) => ({ bidMicros, ...resultOf(name, one, { ...truth, bidMicros }) })));
    expect(bids).toEqual([...new Set([0, truth.bidMicros, ...bids])].sort((a, b) => a - b));
    expect(bids.at(-1)).toBeGreaterThan(Math.max(...market.bidders.map(({ bidMicros }) => bidMicros)));
    expect(bids.length).toBeLessThanOrEqual(50 + 2 * market.ctrsPpm.length);
    expect(curve.filter(({ slot }, i) => i > 0 && slot !== curve[i - 1].slot && bids[i] > bids[i - 1] + 1)).toEqual([]);
  }
});
