import { z } from 'zod';
import { findAdvertisers } from '../../advertisers/advertisers.js';
import { findCampaigns } from '../../campaigns/campaigns.js';
import { findProducts } from '../../catalog/products.js';
import { chunks, distinct, inBatches, indexBy } from '../../core/collections.js';
import { formatMillionths } from '../../core/decimal.js';
import { orDefault, parse } from '../../core/input.js';
import { sql, type Tx } from '../../db/prisma.js';
import { findSlotSets } from '../../slots/slot-sets.js';
import { type Caller, readHistory } from '../../tenants/caller.js';
import { findKeywordsOfLines } from '../keyword-lines.js';
import { SPEND_MEASURES, TERM_MEASURES } from '../measures.js';
import { querySearchTerms, termFilter } from '../search-terms.js';
import { querySpend, scopeSpend, spendFilter, type SpendScope } from '../spend-report.js';
import { bucketOf, type Interval, type Selection } from '../sums.js';
import { checkWelfareScope, queryWelfare, welfareFilter } from '../welfare-report.js';
import { type Cell, type Row, type Table } from './table.js';

/** Each batch sums the whole range again, so they are large. */
const BATCH = 10_000;
const ROWS_AT_ONCE = 500;

/** The leading columns of a breakdown, and how to get them from its keys. */
interface Labels {
  columns: string[];
  of(caller: Caller, keys: string[]): Row[] | Promise<Row[]>;
}

const timeLabels = (interval: Interval): Labels => ({
  columns: ['startsAt', 'day'],
  of: ({ tenant }, keys) =>
    keys
      .map((key) => bucketOf(tenant.timeZone, interval, key))
      .map(({ startsAt, day }) => ({ startsAt: startsAt.toISOString(), day })),
});

const nameLabels = (
  thing: string,
  find: (caller: Caller, ids: string[]) => Promise<{ id: string; name: string }[]>,
): Labels => ({
  columns: [`${thing}Id`, thing],
  async of(caller, ids) {
    const things = indexBy(await find(caller, ids), ({ id }) => id);
    return ids.map((id) => ({ [`${thing}Id`]: id, [thing]: things.get(id)!.name }));
  },
});

const keywordLabels = (scope: SpendScope): Labels => ({
  columns: ['keyword', 'matchType'],
  of: async (caller, keys) => (await findKeywordsOfLines(caller, scope, keys)).map((keyword) => ({ ...keyword })),
});

const ADVERTISER_LABELS = nameLabels('advertiser', findAdvertisers);

const LABELS = {
  HOUR: timeLabels('HOUR'),
  DAY: timeLabels('DAY'),
  MONTH: timeLabels('MONTH'),
  ADVERTISER: ADVERTISER_LABELS,
  CAMPAIGN: {
    columns: ['campaignId', 'campaign', 'advertiserId', 'advertiser'],
    async of(caller, ids) {
      const campaigns = indexBy(await findCampaigns(caller, ids), ({ id }) => id);
      const advertisers = await ADVERTISER_LABELS.of(
        caller,
        ids.map((id) => campaigns.get(id)!.advertiserId),
      );
      return ids.map((id, index) => ({ campaignId: id, campaign: campaigns.get(id)!.name, ...advertisers[index] }));
    },
  },
  PRODUCT: {
    columns: ['productId', 'product'],
    async of(caller, ids) {
      const products = indexBy(await findProducts(caller, ids), ({ productId }) => productId);
      return ids.map((productId) => ({ productId, product: products.get(productId)?.title ?? null }));
    },
  },
  SLOT_SET: nameLabels('slotSet', findSlotSets),
  MECHANISM: { columns: ['mechanism'], of: (_, keys) => keys.map((mechanism) => ({ mechanism })) },
} satisfies Record<string, Labels>;

/** The parameter `by`, in lower case with hyphens. The first choice is the default. */
function parseBreakdown<By extends keyof typeof LABELS | 'KEYWORD'>(args: { by?: string }, choices: By[]): By {
  const names = choices.map((choice) => choice.toLowerCase().replace('_', '-'));
  const { by } = parse(z.object({ by: orDefault(z.enum(names, `Give one of ${names.join(', ')}.`), names[0]!) }), args);
  return choices[names.indexOf(by)]!;
}

function reportTable<Line extends { key: string } & Record<string, Cell | bigint>>(
  caller: Caller,
  labels: Labels,
  figures: (keyof Line & string)[],
  query: (tx: Tx, selection: Selection) => Promise<Line[]>,
): Table {
  const read = (last: Line | undefined) =>
    readHistory(caller, (tx) => query(tx, { having: last && sql`key > ${last.key}`, take: BATCH }));
  const cell = (value: Cell | bigint) => (typeof value === 'bigint' ? formatMillionths(value) : value);

  async function* batches() {
    for await (const batch of inBatches(BATCH, read)) {
      for (const lines of chunks(batch, ROWS_AT_ONCE)) {
        const rows = await labels.of(
          caller,
          lines.map((line) => line.key),
        );
        yield lines.map((line, index) => ({
          ...rows[index],
          ...Object.fromEntries(figures.map((name) => [name, cell(line[name]!)])),
        }));
      }
    }
  }
  return { columns: [...labels.columns, ...figures], batches: batches() };
}

export async function openSpend(caller: Caller, args: z.input<typeof spendFilter> & { by?: string }): Promise<Table> {
  const by = parseBreakdown(args, ['ADVERTISER', 'CAMPAIGN', 'KEYWORD', 'PRODUCT', 'HOUR', 'DAY', 'MONTH']);
  const scope = await readHistory(caller, (tx) => scopeSpend(tx, caller, parse(spendFilter, args)));
  return reportTable(
    caller,
    by === 'KEYWORD' ? keywordLabels(scope) : LABELS[by],
    SPEND_MEASURES.publicNames,
    (tx, selection) => querySpend(tx, caller.tenant.id, scope, by, selection),
  );
}

export async function openSearchTerms(caller: Caller, args: z.input<typeof termFilter>): Promise<Table> {
  const { search, ...filter } = parse(termFilter, args);
  const scope = { ...(await readHistory(caller, (tx) => scopeSpend(tx, caller, filter))), search };
  const labels: Labels = { columns: ['query'], of: (_, queries) => queries.map((query) => ({ query })) };
  // The file has always begun with these two.
  const figures = distinct(['impressions', 'clicks', ...TERM_MEASURES.storedNames] as const);
  return reportTable(caller, labels, figures, (tx, selection) => querySearchTerms(tx, caller, scope, selection));
}

export async function openWelfare(
  caller: Caller,
  args: z.input<typeof welfareFilter> & { by?: string },
): Promise<Table> {
  const by = parseBreakdown(args, ['MECHANISM', 'SLOT_SET', 'HOUR', 'DAY', 'MONTH']);
  const scope = parse(welfareFilter, args);
  await readHistory(caller, (tx) => checkWelfareScope(tx, caller, scope));
  return reportTable(
    caller,
    LABELS[by],
    [
      'auctionCount',
      'welfare',
      'optimalWelfare',
      'efficiency',
      'revenue',
      'utility',
      'fillRate',
      'truthful',
      'statedWelfare',
    ],
    (tx, selection) => queryWelfare(tx, caller.tenant.id, scope, by, selection),
  );
}
