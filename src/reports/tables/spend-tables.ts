import { z } from 'zod';
import { scopedAdvertiserId } from '../../advertisers/advertisers.js';
import { bidFilter, selectBids } from '../../bids/bid-filter.js';
import { TARGET_NAME } from '../../bids/bid-target.js';
import { queryProducts } from '../../catalog/products.js';
import * as input from '../../core/input.js';
import type { PageArgs } from '../../core/paging.js';
import { allOf, hasStatus, lookUp, raw, sql, type Sql, type Tx } from '../../db/prisma.js';
import { type Caller, readHistory } from '../../tenants/caller.js';
import { SPEND_MEASURES } from '../measures.js';
import { planSpend, type SpendBreakdown, type SpendScope } from '../spend-report.js';
import { eachMeasure, groupSums } from '../sums.js';
import { BY_STATUS, Sort, type SortArgs, type SortColumns } from './sorting.js';
import { type Lines, queryTablePage } from './table-page.js';

const { columns, figuresOf } = SPEND_MEASURES;

type TableArgs = PageArgs & SortArgs;

/** The things that a table lists, whether or not they have any figures. */
interface Things {
  table: string;
  key: string;
  keyType: 'uuid' | 'text';
  name: string;
  /** The breakdown whose keys are these things'. */
  by: SpendBreakdown;
  sorts: SortColumns;
}

function linesOf(tenantId: string, things: Things, condition: Sql, sums: Sql, sort: Sort): Lines {
  const { table, key, keyType, name, sorts } = things;
  const value = SPEND_MEASURES.sorts[sort.by] ?? sorts[sort.by] ?? 'NULL';
  const linesFrom = (rows: Sql) => sql`
    SELECT ${raw(key)}::text COLLATE "C" AS key, lower(${raw(name)}) AS name, (${raw(value)})::numeric AS value,
      ${eachMeasure(columns)}
    FROM ${rows} WHERE tenant_id = ${tenantId}::uuid AND ${condition}`;
  // Under row-level security, a cast inside the look-up would keep it from using the index.
  const keyedSums = sql`SELECT *, (key COLLATE "default")::${raw(keyType)} AS thing_id FROM (${sums}) AS sums OFFSET 0`;
  const itsThing = lookUp(table, tenantId, `${key} = thing_id`);
  const noSums = eachMeasure(columns, (column) => `NULL::numeric AS ${column}`);
  return {
    list: table,
    query: linesFrom(sql`(${keyedSums}) AS sums, ${itsThing} AS ${raw(table)}`),
    everything: linesFrom(sql`(SELECT ${noSums}) AS sums, ${raw(table)}`),
    measures: columns,
    sort,
  };
}

async function queryTable(tx: Tx, caller: Caller, things: Things, condition: Sql, scope: SpendScope, args: TableArgs) {
  const sort = new Sort(args, Object.keys({ ...things.sorts, ...SPEND_MEASURES.sorts }));
  const tenantId = caller.tenant.id;
  const sums = groupSums(...planSpend(tenantId, scope, things.by));
  const lines = linesOf(tenantId, things, condition, sums, sort);
  const { rows, totals, ...page } = await queryTablePage(tx, lines, args);
  return {
    ...page,
    nodes: rows.map((row) => ({ id: row.key, figures: figuresOf(row) })),
    totals: figuresOf(totals),
  };
}

type Row = Awaited<ReturnType<typeof queryTable>>['nodes'][number];
export type { Row as AdvertiserRow, Row as BidRow, Row as CampaignRow };

const ofAdvertiser = (id: string | undefined) => id !== undefined && sql`advertiser_id = ${id}::uuid`;
const isNamedLike = (search: string | undefined) => search !== undefined && sql`name ILIKE ${input.anywhere(search)}`;

const BIDS: Things = {
  table: 'bids',
  key: 'id',
  keyType: 'uuid',
  name: TARGET_NAME,
  by: 'BID',
  sorts: { STATUS: BY_STATUS, AMOUNT: 'amount_micros', QUALITY: 'quality_ppm' },
};

const bidArgs = input.withDayRange({ filter: input.optional(bidFilter) });

export function bidTable(caller: Caller, args: z.input<typeof bidArgs> & TableArgs) {
  const { filter = {}, ...days } = input.parse(bidArgs, args);
  return readHistory(caller, async (tx) => {
    const { condition, advertiserId } = await selectBids(tx, caller, filter, ['filter']);
    return queryTable(tx, caller, BIDS, condition, { advertiserId, ...days }, args);
  });
}

const CAMPAIGNS: Things = {
  table: 'campaigns',
  key: 'id',
  keyType: 'uuid',
  name: 'name',
  by: 'CAMPAIGN',
  sorts: { STATUS: BY_STATUS, AMOUNT: 'budget_micros' },
};

const namedFields = { search: input.optional(input.text), status: input.optional(input.status) };
const campaignArgs = input.withDayRange({ ...namedFields, advertiserId: input.optional(input.id) });

export function campaignTable(caller: Caller, args: z.input<typeof campaignArgs> & TableArgs) {
  const { search, status, advertiserId: named, ...days } = input.parse(campaignArgs, args);
  return readHistory(caller, async (tx) => {
    const advertiserId = await scopedAdvertiserId(tx, caller, named, ['advertiserId']);
    const condition = allOf([ofAdvertiser(advertiserId), hasStatus(status), isNamedLike(search)]);
    return queryTable(tx, caller, CAMPAIGNS, condition, { advertiserId, ...days }, args);
  });
}

const ADVERTISERS: Things = {
  table: 'advertisers',
  key: 'id',
  keyType: 'uuid',
  name: 'name',
  by: 'ADVERTISER',
  sorts: { STATUS: BY_STATUS },
};

const advertiserArgs = input.withDayRange(namedFields);

/** For staff only. */
export function advertiserTable(caller: Caller, args: z.input<typeof advertiserArgs> & TableArgs) {
  const { search, status, ...days } = input.parse(advertiserArgs, args);
  const condition = allOf([hasStatus(status), isNamedLike(search)]);
  return readHistory(caller, (tx) => queryTable(tx, caller, ADVERTISERS, condition, days, args));
}

const PRODUCTS: Things = {
  table: 'products',
  key: 'product_id',
  keyType: 'text',
  name: 'coalesce(title, product_id)',
  by: 'PRODUCT',
  sorts: { AMOUNT: 'price_micros' },
};

const productArgs = input.withDayRange({
  advertiserId: input.optional(input.id),
  categoryId: input.optional(input.label),
  search: input.optional(input.text),
  inStock: input.optional(z.boolean()),
});

export function productTable(caller: Caller, args: z.input<typeof productArgs> & TableArgs) {
  const { categoryId, search, inStock, advertiserId: named, ...days } = input.parse(productArgs, args);
  const pattern = search && input.anywhere(search);
  return readHistory(caller, async (tx) => {
    const advertiserId = await scopedAdvertiserId(tx, caller, named, ['advertiserId']);
    const condition = allOf([
      ofAdvertiser(advertiserId),
      categoryId !== undefined && sql`${categoryId} = ANY(category_ids)`,
      inStock !== undefined && sql`in_stock = ${inStock}`,
      !!pattern && sql`(title ILIKE ${pattern} OR product_id ILIKE ${pattern})`,
    ]);
    const table = await queryTable(tx, caller, PRODUCTS, condition, { advertiserId, ...days }, args);
    // Read here, since on the primary a product may already have gone to another advertiser.
    const products = await queryProducts(
      tx,
      caller.tenant.id,
      table.nodes.map(({ id }) => id),
    );
    return { ...table, nodes: table.nodes.map((row) => ({ ...row, product: products.get(row.id)! })) };
  });
}
