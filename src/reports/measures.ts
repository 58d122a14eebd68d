import { type Addends, count, type Measure, money, moneyLess, moneyPer, per } from './measure-kinds.js';

const sortable = true;
const byQuery = true;

/**
 * The figures of spend reports, tables and exports, under their names in the API. The roll-ups' columns, the sort keys
 * and the exports' columns follow from this table, and `scripts/measures.ts` carries a new line into both schemas.
 *
 * Put a new measure last, so that an export's columns keep their places. Nothing that is rolled up is summed again, so
 * a new sum must be zero for all the rows that were stored before it.
 */
const PUBLIC = {
  spend: { ...money('spend_micros', { entries: 'amount_micros' }), sortable, byQuery },
  withinAllowance: money('within_allowance_micros', { entries: 'within_allowance_micros' }),
  overAllowance: moneyLess('spend_micros', 'within_allowance_micros'),
  writtenOff: { ...money('written_off_micros', { entries: 'written_off_micros' }), sortable },
  credited: money('credited_micros', { entries: `CASE WHEN kind = 'CREDIT' THEN -amount_micros ELSE 0 END` }),
  impressions: { ...count('impressions', { winners: '1' }), sortable, byQuery },
  clicks: { ...count('clicks', { entries: `(kind = 'CLICK')::int` }), sortable, byQuery },
  meanPricePerClick: moneyPer('price_sum_micros', 'impressions'),
  spendPerClick: { ...moneyPer('spend_micros', 'clicks'), sortable, byQuery },
  meanPosition: { ...per('position_sum', 'impressions'), sortable },
  views: { ...count('views', { entries: `(kind = 'VIEW')::int` }), sortable },
  ctr: { ...per('clicks', 'impressions'), sortable, byQuery },
  viewCtr: per('clicks', 'views'),
  orders: { ...count('orders', { attributions: 'orders' }), sortable, byQuery },
  sales: { ...money('sales_micros', { attributions: 'sales_micros' }), sortable, byQuery },
  haloSales: money('halo_sales_micros', { attributions: 'halo_sales_micros' }),
  returnOnAdSpend: { ...per('sales_micros', 'spend_micros'), sortable, byQuery },
} as const satisfies Record<string, Measure>;

/** The sums behind the means, and behind statements. */
const INTERNAL = {
  priceSum: money('price_sum_micros', { winners: 'price' }),
  positionSum: count('position_sum', { winners: 'slot' }),
  prepaid: money('prepaid_micros', { entries: 'CASE WHEN prepaid THEN amount_micros ELSE 0 END' }),
};

const ALL = { ...PUBLIC, ...INTERNAL };

type Name = keyof typeof ALL;
type NameByQuery = { [Key in Name]: (typeof ALL)[Key] extends { byQuery: true } ? Key : never }[Name];
type Figures<Names extends Name> = { key: string } & { [Key in Names]: ReturnType<(typeof ALL)[Key]['read']> };

const sortKeyOf = (name: string) => name.replace(/[A-Z]/g, '_$&').toUpperCase();

/** All that follows from some of the measures. */
function measuresWhere<Names extends Name>(isWanted: (measure: Measure) => boolean | undefined) {
  const measures = (Object.entries(ALL) as [Names, Measure][]).filter(([, measure]) => isWanted(measure));
  const stored = measures.flatMap(([, measure]) => measure.stored ?? []);
  return {
    stored,
    columns: stored.map(({ column }) => column),
    publicNames: measures.map(([name]) => name).filter((name) => name in PUBLIC),
    storedNames: measures.filter(([, measure]) => measure.stored).map(([name]) => name),

    /** What each sort key orders by. */
    sorts: Object.fromEntries(
      measures.flatMap(([name, { sortable, expression }]) => (sortable ? [[sortKeyOf(name), expression]] : [])),
    ),

    /** Every column by name, for a SELECT over one kind of rows. `total` wraps what such a row adds to a column. */
    select: (rows: keyof Addends, total = (addend: string) => addend) =>
      stored.map(({ column, addends }) => `${addends[rows] ? total(addends[rows]) : 0} AS ${column}`).join(', '),

    /** A condition on one kind of rows. */
    addsSomething: (rows: keyof Addends) =>
      `(${stored.flatMap(({ addends }) => (addends[rows] ? `(${addends[rows]}) <> 0` : [])).join(' OR ')})`,

    figuresOf: ({ key, sums }: { key: string; sums: Record<string, bigint> }) =>
      ({ key, ...Object.fromEntries(measures.map(([name, { read }]) => [name, read(sums)])) }) as Figures<Names>,
  };
}

export const SPEND_MEASURES = measuresWhere<Name>(() => true);
export const TERM_MEASURES = measuresWhere<NameByQuery>((measure) => measure.byQuery);
