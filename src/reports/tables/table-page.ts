import { type PageArgs, pager } from '../../core/paging.js';
import { sql, type Sql, type Tx } from '../../db/prisma.js';
import { orZero } from '../measure-kinds.js';
import { eachMeasure, readSums } from '../sums.js';
import { type Place, place, type Sort } from './sorting.js';

/** All the rows of a table. */
export interface Lines {
  list: string;
  /** Gives `key`, `name`, `value` and the measures. */
  query: Sql;
  measures: readonly string[];
  sort: Sort;
}

interface Line {
  key: string;
  name: string;
  value: string | null;
  sums: string;
}

interface Answer {
  lines: Line[];
  count: number;
  totals: string;
}

/** A page, the count and the totals come from one statement, and so agree. */
export async function queryTablePage(tx: Tx, lines: Lines, args: PageArgs) {
  const { list, query, measures, sort } = lines;
  const placeOf = ({ value, name, key }: Line): Place => [value, name, key];
  let answer!: Answer;
  const { nodes, pageInfo } = await pager(
    `${list} by ${sort.by} ${sort.direction}`,
    place,
    placeOf,
  )(args, async ({ after, take }) => {
    [answer] = await tx.$queryRaw<[Answer]>`
      WITH lines AS MATERIALIZED (${query}),
      page AS (SELECT * FROM lines WHERE ${after ? sort.follows(after) : sql`true`} ORDER BY ${sort.order} LIMIT ${take})
      SELECT count(*)::int AS count,
        concat_ws(' ', ${eachMeasure(measures, (measure) => orZero(`sum(${measure})`))}) AS totals,
        to_json(ARRAY(
          SELECT json_build_object('key', key, 'name', name, 'value', value::text, 'sums', concat_ws(' ', ${eachMeasure(measures, orZero)}))
          FROM page ORDER BY ${sort.order}
        )) AS lines
      FROM lines`;
    return answer.lines;
  });
  return {
    rows: nodes.map((line) => readSums(measures, line)),
    pageInfo,
    totalCount: answer.count,
    totals: readSums(measures, { key: '', sums: answer.totals }),
  };
}
