import type { z } from 'zod';
import { PROMOTES_A_PRODUCT, TARGET_IS } from '../bids/bid-target.js';
import { bidIdsIn } from '../bids/bids.js';
import type { Keyword } from '../bids/matching.js';
import { scopeToCampaign } from '../campaigns/campaigns.js';
import * as input from '../core/input.js';
import type { PageArgs } from '../core/paging.js';
import { allOf, lookUp, sql, type Tx } from '../db/prisma.js';
import { type Caller, readHistory } from '../tenants/caller.js';
import { findKeywordsOfLines } from './keyword-lines.js';
import { SPEND_MEASURES } from './measures.js';
import { ADVERTISER_HOURS, BID_DAYS, CAMPAIGN_HOURS, TENANT_HOURS } from './rollup-definitions.js';
import {
  type Bucket,
  BY_TIME,
  type Grouping,
  highestFirst,
  inDays,
  type Interval,
  noSums,
  querySums,
  type Selection,
  type Source,
  timeSeries,
  WHOLE,
} from './sums.js';

const { columns, figuresOf } = SPEND_MEASURES;

export const spendFilter = input.withDayRange({
  advertiserId: input.optional(input.id),
  campaignId: input.optional(input.id),
});

export type SpendScope = Partial<z.output<typeof spendFilter>>;
export type SpendFigures = ReturnType<typeof figuresOf>;
export type SpendReport = SpendFigures & SpendScope;
export type AdvertiserSpend = SpendFigures & { advertiserId: string };
export type CampaignSpend = SpendFigures & { campaignId: string };
export type KeywordSpend = SpendFigures & Keyword;
export type ProductSpend = SpendFigures & { productId: string };
export type SpendBucket = SpendFigures & Bucket;

export type SpendBreakdown = 'WHOLE' | 'ADVERTISER' | 'CAMPAIGN' | 'BID' | 'KEYWORD' | 'PRODUCT' | Interval;

/** The coarsest roll-up that can answer. Those by advertiser and campaign are quick only for a given advertiser. */
function rollupFor({ advertiserId, campaignId }: SpendScope, by: SpendBreakdown) {
  if (by === 'BID' || by === 'KEYWORD' || by === 'PRODUCT') return BID_DAYS;
  if (!advertiserId) return by === 'ADVERTISER' || by === 'CAMPAIGN' ? BID_DAYS : TENANT_HOURS;
  return campaignId || by === 'CAMPAIGN' ? CAMPAIGN_HOURS : ADVERTISER_HOURS;
}

/** Which rows a breakdown sums, and how it groups them. */
export function planSpend(tenantId: string, scope: SpendScope, by: SpendBreakdown): [Source, Grouping] {
  const { advertiserId, campaignId } = scope;
  const rollup = rollupFor(scope, by);
  const itsBid = sql`, ${lookUp('bids', tenantId, 'id = bid_id')} AS bid`;
  const groupings: Record<SpendBreakdown, Grouping> = {
    ...BY_TIME,
    WHOLE,
    ADVERTISER: { key: 'advertiser_id' },
    CAMPAIGN: { key: 'campaign_id', join: rollup === BID_DAYS ? itsBid : undefined },
    BID: { key: 'bid_id' },
    KEYWORD: { key: `keyword || ' ' || match_type`, join: sql`${itsBid} WHERE ${TARGET_IS.KEYWORD}` },
    PRODUCT: { key: 'product_id', join: sql`${itsBid} WHERE ${PROMOTES_A_PRODUCT}` },
  };
  const inCampaign = (id: string) =>
    rollup === BID_DAYS ? sql`bid_id IN (${bidIdsIn(tenantId, id)})` : sql`campaign_id = ${id}::uuid`;
  const where = allOf([
    inDays(scope),
    advertiserId !== undefined && sql`advertiser_id = ${advertiserId}::uuid`,
    campaignId !== undefined && inCampaign(campaignId),
  ]);
  return [{ rollup, tenantId, where }, groupings[by]];
}

export const querySpend = async (
  tx: Tx,
  tenantId: string,
  scope: SpendScope,
  by: SpendBreakdown,
  selection?: Selection,
) => (await querySums(tx, ...planSpend(tenantId, scope, by), selection)).map(figuresOf);

export const scopeSpend = async (tx: Tx, caller: Caller, filter: SpendScope): Promise<SpendScope> => ({
  ...filter,
  ...(await scopeToCampaign(tx, caller, filter)),
});

export function spendReport(caller: Caller, args: z.input<typeof spendFilter>): Promise<SpendReport> {
  const filter = input.parse(spendFilter, args);
  return readHistory(caller, async (tx) => {
    const scope = await scopeSpend(tx, caller, filter);
    const [total = figuresOf(noSums(columns))] = await querySpend(tx, caller.tenant.id, scope, 'WHOLE');
    return { ...total, ...scope };
  });
}

const bySpend = highestFirst('spend', 'spend_micros', ({ spend }: SpendFigures) => spend);

function pageOfSpend<Line>(
  caller: Caller,
  scope: SpendScope,
  by: SpendBreakdown,
  args: PageArgs,
  labelsOf: (keys: string[]) => Line[] | Promise<Line[]>,
) {
  return bySpend(args, async (selection) => {
    const lines = await readHistory(caller, (tx) => querySpend(tx, caller.tenant.id, scope, by, selection));
    const labels = await labelsOf(lines.map(({ key }) => key));
    return lines.map((line, index) => ({ ...line, ...labels[index]! }));
  });
}

export const spendByAdvertiser = (caller: Caller, scope: SpendScope, args: PageArgs) =>
  pageOfSpend(caller, scope, 'ADVERTISER', args, (ids) => ids.map((advertiserId) => ({ advertiserId })));

export const spendByCampaign = (caller: Caller, scope: SpendScope, args: PageArgs) =>
  pageOfSpend(caller, scope, 'CAMPAIGN', args, (ids) => ids.map((campaignId) => ({ campaignId })));

export const spendByKeyword = (caller: Caller, scope: SpendScope, args: PageArgs) =>
  pageOfSpend(caller, scope, 'KEYWORD', args, (keys) => findKeywordsOfLines(caller, scope, keys));

export const spendByProduct = (caller: Caller, scope: SpendScope, args: PageArgs) =>
  pageOfSpend(caller, scope, 'PRODUCT', args, (ids) => ids.map((productId) => ({ productId })));

export const spendByTime = (caller: Caller, scope: SpendScope, interval: Interval): Promise<SpendBucket[]> =>
  timeSeries(caller.tenant.timeZone, interval, (selection) =>
    readHistory(caller, (tx) => querySpend(tx, caller.tenant.id, scope, interval, selection)),
  );
