import type { z } from 'zod';
import { matcherFor } from '../../bids/matching.js';
import { queryNegativeForms } from '../../bids/negative-forms.js';
import { currentRows } from '../../billing/rollup-queries.js';
import { distinct, indexBy } from '../../core/collections.js';
import * as input from '../../core/input.js';
import type { PageArgs } from '../../core/paging.js';
import { lookUp, raw, sql, type Tx } from '../../db/prisma.js';
import { type Caller, readHistory } from '../../tenants/caller.js';
import { storedMatchFormFor } from '../../words/match-form.js';
import { TERM_MEASURES } from '../measures.js';
import { isShownTo, termFiguresOf, termFilter, termSource } from '../search-terms.js';
import { scopeSpend } from '../spend-report.js';
import { groupSums, type Source } from '../sums.js';
import { Sort, type SortArgs } from './sorting.js';
import { queryTablePage } from './table-page.js';

/** The bid that won a query most often. */
interface Origin {
  query: string;
  bidId: string;
  advertiserId: string;
  campaignId: string;
  isKeyword: boolean;
}

function queryOrigins(tx: Tx, { rollup, tenantId, where }: Source, queries: string[]) {
  const facts = currentRows(rollup, tenantId, sql`${where} AND query = ANY(${queries}::text[])`);
  return tx.$queryRaw<Origin[]>`
    SELECT query, bid.id AS "bidId", bid.advertiser_id AS "advertiserId", bid.campaign_id AS "campaignId", EXISTS (
      SELECT FROM bids AS own, ${lookUp('campaigns', tenantId, 'id = own.campaign_id')} AS campaign
      WHERE own.tenant_id = ${tenantId}::uuid AND (own.advertiser_id, own.keyword) = (bid.advertiser_id, query)
        AND own.match_type = 'EXACT' AND own.status <> 'ARCHIVED' AND campaign.status <> 'ARCHIVED' OFFSET 0
    ) AS "isKeyword"
    FROM (
      SELECT DISTINCT ON (query) query, bid_id FROM ${facts} AS facts
      GROUP BY query, bid_id ORDER BY query, sum(impressions) DESC, bid_id
    ) AS best, ${lookUp('bids', tenantId, 'id = bid_id')} AS bid`;
}

async function queryExclusions(tx: Tx, { tenant }: Caller, origins: readonly Origin[]) {
  const accountsOf = ({ advertiserId, campaignId }: Origin) => [advertiserId, campaignId];
  const formOf = storedMatchFormFor(tenant.language);
  const forms = await queryNegativeForms(tx, tenant.id, distinct(origins.flatMap(accountsOf)), formOf);
  return (origin: Origin) => {
    const matches = matcherFor(formOf(origin.query));
    return accountsOf(origin).some((id) => forms.get(id)?.some(matches));
  };
}

export function searchTermTable(caller: Caller, args: z.input<typeof termFilter> & PageArgs & SortArgs) {
  const { search, ...filter } = input.parse(termFilter, args);
  const sort = new Sort(args, Object.keys(TERM_MEASURES.sorts));
  return readHistory(caller, async (tx) => {
    const source = termSource(caller.tenant.id, { ...(await scopeSpend(tx, caller, filter)), search });
    const query = sql`
      SELECT *, key COLLATE "default" AS name, (${raw(TERM_MEASURES.sorts[sort.by] ?? 'NULL')})::numeric AS value
      FROM (${groupSums(source, { key: 'query' })} OFFSET 0) AS terms WHERE ${isShownTo(caller)}`;
    const lines = { list: 'search terms', query, measures: TERM_MEASURES.columns, sort };
    const { rows, totals, ...page } = await queryTablePage(tx, lines, args);

    const queries = rows.map(({ key }) => key);
    const origins = indexBy(await queryOrigins(tx, source, queries), (origin) => origin.query);
    const isExcluded = await queryExclusions(tx, caller, [...origins.values()]);
    const nodes = rows.map((row) => {
      const origin = origins.get(row.key)!;
      return { ...origin, figures: termFiguresOf(row), isExcluded: isExcluded(origin) };
    });
    return { ...page, nodes, totals: termFiguresOf(totals) };
  });
}

export type SearchTermRow = Awaited<ReturnType<typeof searchTermTable>>['nodes'][number];
