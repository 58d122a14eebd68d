import { type Row, singleRow } from '../statistics.js';
import {
  bestLies,
  bindingBudgets,
  type Design,
  type Honest,
  mean,
  pickLiars,
  setUp,
  type Stretch,
  total,
  welfareOf,
} from './experiment.js';
import { adWordsMarket, generatedMarket, type Population } from './markets.js';

const LIARS_OF_EACH_KIND = 2;
const FEWEST_CLICKS = 50;

const firstPeriod: Stretch = (periods) => periods.slice(0, 1);
const laterPeriods: Stretch = (periods) => periods.slice(1);

type Target = Pick<Row, 'atLeast' | 'atMost'>;

/** One figure under EVEN, with the same under ASAP behind it. */
function percentRow(measure: string, [even, asap]: number[], target: Target = {}): Row {
  const result = { median: 100 * even, min: 100 * even, max: 100 * even };
  return { measure, result, unit: '%', ...target, detail: `under ASAP, ${(100 * asap).toFixed(1)}%` };
}

/** The honest plays under EVEN and under ASAP. */
async function playBoth(population: Population, design: Partial<Design>): Promise<Honest[]> {
  const usual = { period: 'DAY', billing: 'PER_IMPRESSION', pastDayCount: 7, dayCount: 3, ...population } as const;
  const playUnder = await setUp(population, { ...usual, ...design });
  return [await playUnder('EVEN'), await playUnder('ASAP')];
}

/** For each play and stretch, the gains of the advertisers who were tried. */
async function gainsIn(plays: Honest[], stretches: Stretch[]): Promise<number[][][]> {
  const gains = plays.map(() => stretches.map((): number[] => []));
  for (const [index, honest] of plays.entries()) {
    for (const liar of pickLiars(honest, LIARS_OF_EACH_KIND)) {
      (await bestLies(honest, liar, stretches)).forEach(({ gain }, stretch) => gains[index][stretch].push(gain));
    }
  }
  return gains;
}

function budgetRows(period: string, plays: Honest[]): Row[] {
  const figure = (of: (budget) => number) => plays.map((honest) => mean(bindingBudgets(honest).map(of)));
  const welfareGain = welfareOf(plays[0]) / welfareOf(plays[1]) - 1;
  return [
    percentRow(
      `A binding ${period} budget: share spent`,
      figure(({ spend, budget }) => spend / budget),
      { atLeast: 97 },
    ),
    percentRow(
      `A binding ${period} budget: share of the traffic that it lasts for`,
      figure(({ afforded, matched }) => afforded / matched),
      { atLeast: 95 },
    ),
    percentRow(`Welfare at stated bids with ${period} budgets, over ASAP's`, [welfareGain, 0], { atLeast: 0.01 }),
  ];
}

async function dayRows(population: Population): Promise<Row[]> {
  const plays = await playBoth(population, {});
  const gains = await gainsIn(plays, [firstPeriod, laterPeriods]);
  return [
    percentRow(
      'Gain from the best lie, from the second day: mean',
      gains.map(([, later]) => mean(later)),
      { atMost: 1 },
    ),
    percentRow(
      'Gain from the best lie, from the second day: largest',
      gains.map(([, later]) => Math.max(...later)),
      { atMost: 3 },
    ),
    percentRow(
      'Gain from the best lie, on the first day: mean',
      gains.map(([first]) => mean(first)),
      { atMost: 3 },
    ),
    ...budgetRows('day', plays),
  ];
}

async function newTenantRows(population: Population): Promise<Row[]> {
  const gains = await gainsIn(await playBoth(population, { pastDayCount: 0, dayCount: 1 }), [firstPeriod]);
  return [
    percentRow(
      "Gain from the best lie, on a new tenant's first day: mean",
      gains.map(([first]) => mean(first)),
      { atMost: 3 },
    ),
  ];
}

async function monthRows(population: Population): Promise<Row[]> {
  const plays = await playBoth(population, {
    period: 'MONTH',
    dayCount: 30,
    searchesADay: population.searchesADay / 8,
  });
  const gains = await gainsIn(plays, [firstPeriod]);
  return [
    percentRow(
      'Gain from the best lie, over a month: mean',
      gains.map(([month]) => mean(month)),
      { atMost: 3 },
    ),
    ...budgetRows('month', plays),
  ];
}

async function clickRows(population: Population): Promise<Row[]> {
  const plays = await playBoth(population, { billing: 'PER_CLICK', searchesADay: 8 * population.searchesADay });
  const budgets = plays.map((honest) =>
    bindingBudgets(honest).filter(({ budget, spend, clicks }) => budget >= (FEWEST_CLICKS * spend) / clicks),
  );
  const sumOf = (some, figure: string) => total(some.map((budget) => budget[figure]));
  return [
    percentRow(
      'Per click, budgets of 50 clicks or more: share spent',
      budgets.map((some) => mean(some.map(({ spend, budget }) => spend / budget))),
      { atLeast: 95 },
    ),
    percentRow(
      'Per click, budgets of 50 clicks or more: written off',
      budgets.map((some) => sumOf(some, 'writtenOff') / sumOf(some, 'spend')),
      { atMost: 1 },
    ),
  ];
}

/** Sites on which a slot's payment is far from what it is billed. Per click, the traffic gives a budget about 60 clicks a day. */
export const SURPRISES = {
  'Per view, 30% of ads seen': { billing: 'PER_VIEW', response: 0.3, searchesADay: 3000 },
  'A third of the typed click rates': { billing: 'PER_CLICK', response: 1 / 3, searchesADay: 20_000 },
  'Three times the typed click rates': { billing: 'PER_CLICK', response: 3, searchesADay: 2200 },
  'A rival who reloads': { billing: 'PER_CLICK', hasRival: true, searchesADay: 6600 },
} as const;

export async function playSurprise(design: Partial<Design>): Promise<Honest> {
  const population = generatedMarket({ advertiserCount: 12, keywordCount: 40 });
  return (await setUp(population, { period: 'DAY', pastDayCount: 7, dayCount: 3, ...design }))('EVEN');
}

export function budgetFigures(honest: Honest) {
  const later = bindingBudgets({ ...honest, periods: honest.periods.slice(1) });
  return {
    spent: mean(bindingBudgets(honest).map(({ spend, budget }) => spend / budget)),
    writtenOff: total(later.map(({ writtenOff }) => writtenOff)) / total(later.map(({ spend }) => spend)),
  };
}

async function surpriseRows(name: string, design: Partial<Design>): Promise<Row[]> {
  const honest = await playSurprise(design);
  const [[gains]] = await gainsIn([honest], [laterPeriods]);
  const { spent, writtenOff } = budgetFigures(honest);
  const largest = `the largest is ${(100 * Math.max(...gains)).toFixed(1)}%`;
  return [
    singleRow(`${name}: share of a binding budget spent`, 100 * spent, '%', { atLeast: 95 }),
    singleRow(`${name}: mean gain from the best lie`, 100 * mean(gains), '%', { atMost: 3, detail: largest }),
    singleRow(`${name}: written off after the first day`, 100 * writtenOff, '%', { atMost: 3 }),
  ];
}

async function measureSurprises(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [name, design] of Object.entries(SURPRISES)) {
    for (const row of await surpriseRows(name, design)) {
      rows.push(row);
      console.error(`  ${row.measure}: ${row.result.median.toFixed(2)}% ${row.detail ?? ''}`);
    }
  }
  return rows;
}

export async function measureIncentives({ adwords }: { adwords?: string }): Promise<Row[]> {
  const rows = await measureSurprises();
  for (const population of [generatedMarket(), ...(adwords ? [adWordsMarket(adwords)] : [])]) {
    for (const measure of [dayRows, newTenantRows, monthRows, clickRows]) {
      for (const row of await measure(population)) {
        rows.push({ ...row, measure: `${population.name}. ${row.measure}` });
        console.error(`  ${rows.at(-1).measure}: ${row.result.median.toFixed(2)}%; ${row.detail}`);
      }
    }
  }
  return rows;
}
