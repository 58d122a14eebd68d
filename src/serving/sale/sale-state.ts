import { queryForecast } from '../../auctions/traffic.js';
import { Goals } from '../../billing/goals.js';
import { type Head, nextEntryTime, queryHead } from '../../billing/head.js';
import type { LocalTime } from '../../core/calendar.js';
import type { Tx } from '../../db/prisma.js';
import type { Tenant } from '../../tenants/caller.js';
import { catchUp, emptyMarket } from '../market/catch-up.js';
import type { Market } from '../market/market.js';
import { Holds, queryHolds } from './holds.js';
import { Pacer } from './pacer.js';
import type { RecentlyShown } from './recently-shown.js';

/** All that a node keeps in order to sell one tenant's slots. */
export interface SaleState {
  market: Market;
  holds: Holds;
  pacer: Pacer;
  shown: RecentlyShown;
}

const queryPacer = async (tx: Tx, { tenant }: Market, { day, at }: LocalTime) =>
  new Pacer(new Goals(tenant.timeZone, day), await queryForecast(tx, tenant, day, at.getTime()));

export async function bringUpToDate(tx: Tx, state: SaleState, head: Head, time: LocalTime): Promise<void> {
  const { market, holds } = state;
  const missedHolds = await queryHolds(tx, market.tenant.id, market.head, head, time.at.getTime());
  const pacer = time.day === market.day ? state.pacer : await queryPacer(tx, market, time);
  await catchUp(tx, market, head, time.day);
  state.pacer = pacer;
  for (const held of missedHolds) holds.add(held.bidId, market.accounts.payerOf(held.campaignId), held.wonAtMs, held);
}

/** Reads all but the bids, which are left in the market's backlog. It takes no lock. */
export async function openSaleState(
  tx: Tx,
  tenant: Pick<Tenant, 'id' | 'timeZone'>,
  nowMs: number,
  shown: RecentlyShown,
): Promise<SaleState> {
  const head = await queryHead(tx, tenant.id);
  const time = nextEntryTime(head, tenant.timeZone, nowMs);
  const market = await emptyMarket(tx, tenant.id, head, time.day);
  const state = { market, holds: new Holds(), pacer: await queryPacer(tx, market, time), shown };
  await bringUpToDate(tx, state, head, time);
  // If another node has begun a new day meanwhile, the balances may hold its charges, but not on their day.
  const { day } = nextEntryTime(await queryHead(tx, tenant.id), tenant.timeZone, nowMs);
  return day === time.day ? state : openSaleState(tx, tenant, nowMs, shown);
}
