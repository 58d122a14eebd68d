import { type Population, trafficOf, withReloads } from './markets.js';
import { noResult, play, type Play, type Report, type Result } from './site.js';

type Pacing = Report['pacing'];

/** Budgets and allowances are shares of what an advertiser spends in a period when nobody has a budget. */
const KINDS = [
  { name: 'profit maximiser with a budget', budget: 0.5, allowance: 0 },
  { name: 'value maximiser with a budget', budget: 0.5, allowance: Infinity },
  { name: 'in between, with a budget', budget: 0.5, allowance: 0.25 },
  { name: 'in between', budget: Infinity, allowance: 0.75 },
  { name: 'profit maximiser', budget: Infinity, allowance: 0 },
  { name: 'value maximiser', budget: Infinity, allowance: Infinity },
];
/** The last two have no limit that spans auctions, so the mechanism alone keeps them honest. */
const TRIED_KINDS = KINDS.slice(0, 4);

const kindOf = (index: number) => KINDS[index % KINDS.length];

export const total = (values: number[]) => values.reduce((sum, value) => sum + value, 0);
export const mean = (values: number[]) => total(values) / values.length;

function addUp(results: Result[]): Result {
  const sums = noResult();
  for (const result of results) for (const figure in sums) sums[figure] += result[figure];
  return sums;
}

/** The results of each budget period, by advertiser. */
async function playPeriods(setting: Play): Promise<Result[][]> {
  const days = await play(setting);
  return setting.period === 'DAY' ? days : [setting.reports.map((_, index) => addUp(days.map((day) => day[index])))];
}

export interface Design {
  period: Play['period'];
  billing: Play['billing'];
  /** How many days of traffic the tenant has seen when the budgets are set. */
  pastDayCount: number;
  dayCount: number;
  searchesADay: number;
  response?: Play['response'];
  hasRival?: boolean;
}

/** Sets everyone's true limits from a play without budgets. Returns the honest play under either pacing. */
export async function setUp(population: Population, design: Design) {
  const { period, billing, pastDayCount, dayCount, searchesADay, response = 1, hasRival = false } = design;
  const daysFrom = (firstDay: number, count: number) => {
    const days = trafficOf(population, firstDay, count, searchesADay);
    return hasRival ? withReloads(population, days) : days;
  };
  const base = {
    population,
    period,
    billing,
    response,
    past: daysFrom(-pastDayCount, pastDayCount),
    traffic: daysFrom(0, dayCount),
  };
  const free = population.values.map((_, index) => ({
    shading: 1,
    budget: Infinity,
    allowance: kindOf(index).allowance === 0 ? 0 : Infinity,
    allowancePeriod: period,
    pacing: 'ASAP' as const,
  }));
  const honestTraffic = base.traffic.map((day) => day.filter(({ isReload }) => !isReload));
  const periods = await playPeriods({ ...base, traffic: honestTraffic, billing: 'PER_IMPRESSION', reports: free });
  const usualSpends = free.map((_, index) =>
    Math.max(1, response * mean(periods.map((results) => results[index].spend))),
  );
  const reportsUnder = (pacing: Pacing) =>
    free.map((report, index) => {
      const { budget, allowance } = kindOf(index);
      return { ...report, pacing, budget: budget * usualSpends[index], allowance: allowance * usualSpends[index] };
    });

  return async (pacing: Pacing) => {
    const setting: Play = { ...base, reports: reportsUnder(pacing) };
    return { setting, usualSpends, periods: await playPeriods(setting) };
  };
}

export type Honest = Awaited<ReturnType<Awaited<ReturnType<typeof setUp>>>>;

/** Her allowance covers no slot that cost more than it was worth. */
const utilityOf = ({ value, spend, overpaid }: Result, allowance: number) =>
  value - overpaid - Math.max(0, spend - overpaid - allowance);

/** Of each kind, those at even steps through the order of their usual spends. */
export function pickLiars({ usualSpends }: Honest, ofEachKind: number): number[] {
  const bySpend = [...usualSpends.keys()].sort((a, b) => usualSpends[b] - usualSpends[a]);
  return TRIED_KINDS.flatMap((kind) => {
    const ofKind = bySpend.filter((index) => kindOf(index) === kind);
    return Array.from({ length: ofEachKind }, (_, step) => ofKind[Math.floor((step * ofKind.length) / ofEachKind)]);
  });
}

/** Which periods a gain is taken over. */
export type Stretch = (periods: number[]) => number[];

/**
 * Plays each lie of one advertiser against the honest others, on the same traffic and draws. Returns for each stretch
 * her best lie, chosen with hindsight, and its gain as a share of her honest utility.
 */
export async function bestLies({ setting, periods }: Honest, liar: number, stretches: Stretch[]) {
  const truth = setting.reports[liar];
  const utilitiesIn = (played: Result[][]) => played.map((results) => utilityOf(results[liar], truth.allowance));
  const tried = [{ lie: {} as Partial<Report>, utilities: utilitiesIn(periods) }];
  async function attempt(lie: Partial<Report>) {
    const played = await playPeriods({ ...setting, reports: setting.reports.with(liar, { ...truth, ...lie }) });
    tried.push({ lie, utilities: utilitiesIn(played) });
  }
  const bestOf = (candidates: typeof tried, stretch: Stretch) =>
    candidates.reduce((best, other) =>
      total(stretch(other.utilities)) > total(stretch(best.utilities)) ? other : best,
    );

  // She paces herself, and the search closes in on her best fixed shading.
  const byHand = { pacing: 'ASAP', allowance: 0 } as const;
  const bestShading = () => bestOf(tried.slice(1), stretches.at(-1)).lie.shading;
  for (const shading of [0.4, 0.6, 0.8, 1]) await attempt({ ...byHand, shading });
  for (const step of [0.1, 0.05, 0.025]) {
    for (const shading of [-step, step].map((change) => bestShading() + change)) await attempt({ ...byHand, shading });
  }
  await attempt({ pacing: 'ASAP', shading: bestShading() });

  // Without pacing, the search above has covered the shadings.
  for (const shading of [...(truth.pacing === 'EVEN' ? [0.6, 0.8] : []), 1.25, 2]) await attempt({ shading });

  const firstSlotValue = (mean([...setting.population.values[liar].values()]) * setting.population.ctrsPpm[0]) / 1e6;
  for (const allowance of [0, Infinity]) if (allowance !== truth.allowance) await attempt({ allowance });
  for (const share of [0.3, 0.6]) await attempt({ allowance: share * firstSlotValue, allowancePeriod: 'AUCTION' });

  return stretches.map((stretch) => {
    const { lie, utilities } = bestOf(tried, stretch);
    return { kind: kindOf(liar).name, lie, gain: total(stretch(utilities)) / total(stretch(tried[0].utilities)) - 1 };
  });
}

/** Each period of each budget that ran out, or that pacing held back for most of it. One that did neither is not binding. */
export function bindingBudgets({ setting, periods }: Honest) {
  return periods.flatMap((results) =>
    results
      .map((result, index) => ({ ...result, budget: setting.reports[index].budget }))
      .filter(({ matched, afforded, heldBack }) => afforded < matched || heldBack > matched / 2),
  );
}

export const welfareOf = ({ periods }: Honest) => total(periods.flat().map(({ value }) => value));
