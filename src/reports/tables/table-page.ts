import { type PageArgs, pager, type Window } from '../../core/paging.js';
import { allOf, sql, type Sql, type Tx } from '../../db/prisma.js';
import { orZero } from '../measure-kinds.js';
import { eachMeasure, readSums } from '../sums.js';
import { type Place, place, type Sort } from './sorting.js';

/** All the rows of a table. */
export interface Lines {
  list: string;
  /** The rows that have figures. Gives `key`, `name`, `value` and the measures. */
  query: Sql;
  /** For a table that also lists what has no figures: all its rows, with the same columns but with null measures. */
  everything?: Sql;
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

/**
 * The common table `page`, from `lines`. Most of a large catalog has no figures. Those rows are not read while others
 * fill the page, and are otherwise read apart, so that an index on their names can serve.
 */
function pageOf({ everything, sort }: Lines, { after, take }: Window<Place>): Sql {
  const firstOf = (rows: Sql, ...conditions: Sql[]) => sql`
    SELECT * FROM ${rows} WHERE ${allOf([after && sql`(${sort.follows(after)})`, ...conditions])}
    ORDER BY ${sort.order} LIMIT ${take}`;
  if (!everything) return sql`page AS (${firstOf(sql`lines`)})`;

  const hasRoom = sql`(SELECT count(*) FROM leaders WHERE ${sort.leadsRowsWithoutFigures}) < ${take}`;
  // The planner might read `lines` again for each row of an anti-join. An object is built once, and searched by key.
  const hasNoFigures = sql`NOT jsonb_exists((SELECT coalesce(jsonb_object_agg(key, true), '{}') FROM lines), key)`;
  return sql`
    leaders AS (${firstOf(sql`lines`)}),
    others AS (${firstOf(sql`(${everything}) AS everything`, hasRoom, hasNoFigures)}),
    page AS (SELECT * FROM leaders UNION ALL SELECT * FROM others ORDER BY ${sort.order} LIMIT ${take})`;
}

/** A page, the count and the totals come from one statement, and so agree. */
export async function queryTablePage(tx: Tx, lines: Lines, args: PageArgs) {
  const { list, query, everything, measures, sort } = lines;
  const placeOf = ({ value, name, key }: Line): Place => [value, name, key];
  let answer!: Answer;
  const { nodes, pageInfo } = await pager(
    `${list} by ${sort.by} ${sort.direction}`,
    place,
    placeOf,
  )(args, async (window) => {
    [answer] = await tx.$queryRaw<[Answer]>`
      WITH lines AS MATERIALIZED (${query}), ${pageOf(lines, window)}
      SELECT ${everything ? sql`(SELECT count(*) FROM (${everything}) AS everything)` : sql`count(*)`}::int AS count,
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
