// A small, seeded part of `npm run bench -- --only incentives`.
import { describe, expect, test } from 'vitest';
import { bestLies, bindingBudgets, mean, pickLiars, setUp, welfareOf } from '../../bench/incentives/experiment.js';
import { DAY_MS, generatedMarket, START_MS } from '../../bench/incentives/markets.js';
import { budgetFigures, playSurprise, SURPRISES } from '../../bench/incentives/measure.js';
import { play } from '../../bench/incentives/site.js';

const population = generatedMarket({ advertiserCount: 12, keywordCount: 40, searchesADay: 1000 });
const design = { period: 'DAY', billing: 'PER_IMPRESSION', pastDayCount: 7, dayCount: 2, searchesADay: 1000 } as const;
const playUnder = await setUp(population, design);
const [even, asap] = [await playUnder('EVEN'), await playUnder('ASAP')];
const secondDay = (periods) => periods.slice(1);

test('shading pays a profit maximiser well under ASAP, and next to nothing under EVEN', async () => {
  const [liar] = pickLiars(even, 1);
  expect((await bestLies(asap, liar, [secondDay]))[0].gain).toBeGreaterThan(0.3);
  expect((await bestLies(even, liar, [secondDay]))[0].gain).toBeLessThan(0.03);
});

test('paced budgets are spent, last the day, and raise the welfare', () => {
  const lastsFor = (honest) => mean(bindingBudgets(honest).map(({ afforded, matched }) => afforded / matched));
  expect(mean(bindingBudgets(even).map(({ spend, budget }) => spend / budget))).toBeGreaterThan(0.97);
  expect(lastsFor(even)).toBeGreaterThan(0.95);
  expect(lastsFor(asap)).toBeLessThan(0.7);
  expect(welfareOf(even)).toBeGreaterThan(welfareOf(asap));
});

describe('a budget still lasts, and is spent,', () => {
  /** Of the first advertiser, who has a budget and no allowance, from the second day on. */
  async function outcome(changes) {
    const setting = { ...even.setting, ...changes };
    const days = (await play(setting)).slice(1).map(([hers]) => hers);
    return {
      spent: mean(days.map(({ spend }) => spend / setting.reports[0].budget)),
      lasted: mean(days.map(({ afforded, matched }) => afforded / matched)),
    };
  }

  test('through an hour of tenfold traffic', async () => {
    const isInBurst = ({ atMs }) => Math.floor((atMs - START_MS - DAY_MS) / 3_600_000) === 10;
    const traffic = even.setting.traffic.map((day) =>
      day.flatMap((search) => new Array(isInBurst(search) ? 10 : 1).fill(search)),
    );
    const { spent, lasted } = await outcome({ traffic });
    expect(spent).toBeGreaterThan(0.97);
    expect(lasted).toBeGreaterThan(0.95);
  });

  test('for someone who wins a few times a day', async () => {
    const sparse = await (await setUp(population, { ...design, dayCount: 30, searchesADay: 40 }))('EVEN');
    const unpaced = {
      ...sparse.setting,
      reports: sparse.setting.reports.with(0, { ...sparse.setting.reports[0], pacing: 'ASAP' }),
    };
    const [paced, rushed] = [await outcome(sparse.setting), await outcome(unpaced)];
    // Chance decides so much of such a day that even ASAP often leaves part of the budget.
    expect(paced.spent).toBeGreaterThan(0.95 * rushed.spent);
    expect(paced.lasted).toBeGreaterThan(rushed.lasted + 0.15);
  });
});

test.each(['Per view, 30% of ads seen', 'Three times the typed click rates', 'A rival who reloads'])(
  '%s: budgets are spent, and little is written off',
  async (name) => {
    const honest = await playSurprise({ ...SURPRISES[name], dayCount: 2 });
    const { spent, writtenOff } = budgetFigures(honest);
    expect(spent).toBeGreaterThan(0.95);
    expect(writtenOff).toBeLessThan(0.03);
  },
);

test('where 30% of ads are seen, shading by hand gains next to nothing', async () => {
  const honest = await (
    await setUp(population, { ...design, billing: 'PER_VIEW', response: 0.3, searchesADay: 2000 })
  )('EVEN');
  expect((await bestLies(honest, pickLiars(honest, 1)[0], [secondDay]))[0].gain).toBeLessThan(0.03);
});
