export const quantile = (values: readonly number[], share: number) =>
  values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];

export interface Spread {
  median: number;
  min: number;
  max: number;
}

export const spreadOf = (values: readonly number[]): Spread => ({
  median: quantile(values, 0.5),
  min: Math.min(...values),
  max: Math.max(...values),
});

/** One line of the results. */
export interface Row {
  measure: string;
  result: Spread;
  unit: string;
  atLeast?: number;
  atMost?: number;
  /** The medians behind a ratio. */
  detail?: string;
}

export const short = (value: number) =>
  Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });

/** The ratio is taken round by round, so that a slow spell of the machine hits both sides alike. */
export function ratioRow(
  measure: string,
  ours: number[],
  base: number[],
  unit: string,
  target: Pick<Row, 'atLeast' | 'atMost'>,
): Row {
  const detail = `${short(spreadOf(ours).median)} against ${short(spreadOf(base).median)} ${unit}`;
  return { measure, result: spreadOf(ours.map((value, round) => value / base[round])), unit: 'x', ...target, detail };
}

const WARM_UP_ROUNDS = 3;

/** Runs the contenders in turn, round after round, after some rounds that only warm up. */
export async function inTurn<Name extends string, Result>(
  rounds: number,
  contenders: Record<Name, () => Promise<Result>>,
) {
  const names = Object.keys(contenders) as Name[];
  const results = Object.fromEntries(names.map((name) => [name, [] as Result[]])) as Record<Name, Result[]>;
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    for (const name of names) {
      const result = await contenders[name]();
      if (round >= 0) results[name].push(result);
    }
  }
  return results;
}

export async function millisecondsOf(work: () => Promise<unknown>): Promise<number> {
  const startedAt = performance.now();
  await work();
  return performance.now() - startedAt;
}

export const singleRow = (measure: string, value: number, unit: string, more: Partial<Row>): Row => ({
  measure,
  result: spreadOf([value]),
  unit,
  ...more,
});

/** For each measure, the row of its median run, with the spread of the runs' medians. */
export const acrossRuns = (runs: Row[][]): Row[] =>
  runs[0].map((_, index) => {
    const rows = runs.map((run) => run[index]);
    const result = spreadOf(rows.map((row) => row.result.median));
    return { ...rows.find((row) => row.result.median === result.median)!, result };
  });
