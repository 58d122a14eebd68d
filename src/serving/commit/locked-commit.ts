import assert from 'node:assert';
import { queryAuctions } from '../../auctions/auction.js';
import { lockHead, nextEntryTime } from '../../billing/head.js';
import { indexBy } from '../../core/collections.js';
import type { Tx } from '../../db/prisma.js';
import type { Events } from '../../events/events.js';
import { queryKnownPurchases } from '../../events/known-purchases.js';
import { storeSales } from '../../events/store-purchases.js';
import { claimsOf, type EventFact, eventFacts, EventHistory, probesFor } from '../events/history.js';
import { queryImpressions } from '../events/impressions.js';
import { leadsTo } from '../market/catch-up.js';
import { readBacklogFor } from '../market/read-backlog.js';
import { Journal } from '../sale/journal.js';
import { bringUpToDate, type SaleState } from '../sale/sale-state.js';
import type { Search } from '../sale/searches.js';
import { type Results, workOut } from './group.js';
import { type ColumnOrder, recordGroup } from './record-group.js';
import { batchesOf, searchesOf, type Submission } from './submissions.js';

async function queryEarlierAuctions(tx: Tx, tenantId: string, searches: readonly Search[]) {
  const requestIds = searches.flatMap(({ requestId }) => requestId ?? []);
  const auctions = requestIds.length > 0 ? await queryAuctions(tx, { tenantId, requestId: { in: requestIds } }) : [];
  return indexBy(auctions, (auction) => auction.requestId!);
}

async function queryEventHistory(tx: Tx, tenantId: string, batches: readonly Events[]): Promise<EventHistory> {
  const impressions = await queryImpressions(tx, tenantId, claimsOf(batches));
  const probes = probesFor(batches, impressions);
  const facts = probes ? await tx.$queryRaw<EventFact[]>(eventFacts(tenantId, probes)) : [];
  return new EventHistory(impressions, facts, await queryKnownPurchases(tx, tenantId, batches));
}

/** Locks the head, and reads what the state has missed. Undefined if the state is of no more use. */
export async function lockAndCatchUp(tx: Tx, state: SaleState, nowMs: () => number): Promise<Journal | undefined> {
  const { market } = state;
  const head = await lockHead(tx, market.tenant.id);
  if (!leadsTo(market.head, head)) return undefined;
  const time = nextEntryTime(head, market.tenant.timeZone, nowMs());
  await bringUpToDate(tx, state, head, time);
  return new Journal(state, time);
}

/** Reads all that a group needs, works it out and writes it, while the head is locked. */
export async function recordUnderLock(
  tx: Tx,
  journal: Journal,
  submissions: readonly Submission[],
  columns: ColumnOrder,
): Promise<Results> {
  const { tenant } = journal.market;
  const searches = searchesOf(submissions);
  await readBacklogFor(tx, journal.market, searches);
  const history = await queryEventHistory(tx, tenant.id, batchesOf(submissions));
  const results = await workOut(journal, submissions, history, await queryEarlierAuctions(tx, tenant.id, searches));

  const call = recordGroup(journal, columns);
  const [{ recorded }] = await tx.$queryRaw<[{ recorded: boolean }]>`SELECT ${call(true)} AS recorded`;
  assert(recorded, 'The database refused a group although its head was locked.');
  await storeSales(tx, tenant, journal.sales);
  return results;
}
