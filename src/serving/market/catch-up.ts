// Brings a market up to date with what it has missed.
import { queryNegativeKeywords } from '../../advertisers/negative-keywords.js';
import { isLive } from '../../bids/bids.js';
import { queryAllBalances, queryBalanceGrowth } from '../../billing/balances.js';
import type { Head } from '../../billing/head.js';
import { queryAllLatestPaces, queryPacesAfter } from '../../billing/paces.js';
import { reasonToRest } from '../../campaigns/schedule.js';
import { queryProducts } from '../../catalog/products.js';
import type { Day } from '../../core/calendar.js';
import { chunks } from '../../core/collections.js';
import { type Advertiser, type Bid, type Campaign, type Tx } from '../../db/prisma.js';
import { querySlotSets } from '../../slots/slot-sets.js';
import type { ChangeNotice } from '../../tenants/caller.js';
import { Market } from './market.js';
import { readBids, takeBid, takeProduct } from './read-bids.js';

/** More changed bids or products than this go into the backlog. */
const MOST_READ_AT_ONCE = 200;
/** Past this many new auctions and entries, reading the balances anew is quicker than adding those up. */
const MOST_NEW_ROWS = 100_000;
const ACCOUNTS_AT_ONCE = 1000;

const BEFORE_ALL = { marketVersion: -1, auctionCount: -Infinity, entryCount: -Infinity };

/** A market that has yet to catch up with everything. */
export async function emptyMarket(tx: Tx, tenantId: string, head: Head, day: Day): Promise<Market> {
  return new Market(await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } }), day, { ...head, ...BEFORE_ALL });
}

/** Whether a market can catch up. After a failover the numbers mean something else, and a new language changes every keyword. */
export const leadsTo = (known: Head, head: Head) =>
  known.timeline === head.timeline &&
  known.marketVersion >= head.reloadVersion &&
  known.marketVersion <= head.marketVersion &&
  known.auctionCount <= head.auctionCount &&
  known.entryCount <= head.entryCount;

/** Reads up to a head, on a day. If it fails part of the way, the market is still fit to try again. */
export async function catchUp(tx: Tx, market: Market, head: Head, day: Day): Promise<void> {
  const spending = await querySpending(tx, market, head, day);
  // Read second, so that every account that has spent anything is known.
  if (spending.isWhole || head.marketVersion > market.head.marketVersion) await readChanges(tx, market);

  const { accounts } = market;
  market.head = { ...head, ...spending.upTo };
  if (day !== market.day) market.startDay(day);
  if (spending.isWhole) accounts.forgetBalances();
  for (const balance of spending.balances) accounts.get(balance.accountId)!.addBalance(balance);
  for (const pace of spending.paces) accounts.get(pace.accountId)?.setPace(pace);
}

async function querySpending(tx: Tx, market: Market, head: Head, day: Day) {
  const { tenant, head: known } = market;
  const newAuctions = head.auctionCount - known.auctionCount;
  const newRows = newAuctions + head.entryCount - known.entryCount;
  if (newRows > MOST_NEW_ROWS || day < market.day) {
    const all = await queryAllBalances(tx, tenant.id, day);
    return { isWhole: true, ...all, paces: await queryAllLatestPaces(tx, tenant.id) };
  }
  return {
    isWhole: false,
    upTo: head,
    balances: newRows > 0 ? await queryBalanceGrowth(tx, tenant.id, known, head, day) : [],
    paces: newAuctions > 0 ? await queryPacesAfter(tx, tenant.id, known.auctionCount) : [],
  };
}

/** A long change stamps its rows with a version from before it began, which the market may have passed since. */
async function queryCompleteVersion(tx: Tx, { tenant, head }: Market): Promise<number> {
  const [{ version }] = await tx.$queryRaw<[{ version: number }]>`
    SELECT least(min(stamped_version) - 1, ${head.marketVersion}::bigint)::float8 AS version FROM long_changes
    WHERE tenant_id = ${tenant.id}::uuid AND market_version > ${head.marketVersion}::bigint`;
  return version;
}

async function readChanges(tx: Tx, market: Market): Promise<void> {
  const tenantId = market.tenant.id;
  const afterVersion = await queryCompleteVersion(tx, market);
  const where = { tenantId, marketVersion: { gt: afterVersion } };
  const take = MOST_READ_AT_ONCE + 1;
  const changed = await tx.tenant.findUniqueOrThrow({
    where: { id: tenantId },
    select: {
      prepaidSince: true,
      advertisers: { where },
      campaigns: { where },
      slotSets: { where, select: { id: true } },
      bids: { where, select: { id: true }, orderBy: { marketVersion: 'asc' }, take },
      products: {
        where: { ...where, isPromoted: true },
        select: { productId: true },
        orderBy: { marketVersion: 'asc' },
        take,
      },
    },
  });
  market.accounts.setPrepaidSince(changed.prepaidSince);
  await takeAccounts(tx, market, changed.advertisers, changed.campaigns);
  for (const slotSet of changed.slotSets.length > 0 ? await querySlotSets(tx, where) : []) {
    market.slotSets.set(slotSet.id, slotSet);
  }

  if (afterVersion < 0 || changed.bids.length === take || changed.products.length === take) {
    return market.backlog.add(afterVersion);
  }
  const productIds = changed.products.map(({ productId }) => productId);
  for (const product of (await queryProducts(tx, tenantId, productIds)).values()) takeProduct(market, product);
  if (changed.bids.length > 0)
    await readBids(
      tx,
      market,
      changed.bids.map(({ id }) => id),
    );
}

async function takeAccounts(tx: Tx, market: Market, advertisers: Advertiser[], campaigns: Campaign[]): Promise<void> {
  const { tenant, accounts, bids, day } = market;
  const owners = [...advertisers, ...campaigns];
  const hasNewNegatives = ({ id, negativesVersion }: Advertiser | Campaign) =>
    accounts.get(id)?.owner.negativesVersion !== negativesVersion;
  for (const ids of chunks(
    owners.filter(hasNewNegatives).map(({ id }) => id),
    ACCOUNTS_AT_ONCE,
  )) {
    const lists = await queryNegativeKeywords(tx, tenant.id, ids);
    for (const id of ids) bids.setNegativeKeywords(id, lists.get(id) ?? []);
  }

  const takesPart = (owner: Advertiser | Campaign) =>
    'endsOn' in owner ? !reasonToRest(owner, day) : owner.status === 'ACTIVE';
  for (const owner of owners) {
    const account = accounts.get(owner.id);
    if (account && takesPart(account.owner) !== takesPart(owner)) bids.forgetMatches();
    account?.update(owner);
  }
  const isNew = ({ id }: { id: string }) => !accounts.get(id);
  accounts.open(advertisers.filter(isNew), campaigns.filter(isNew));
}

function followBid(market: Market, bid: Bid): boolean {
  const before = market.bids.find(bid.id);
  const ad = bid.adVersion === 0 ? null : before?.adVersion === bid.adVersion ? before.ad : undefined;
  const lacksProduct = bid.productId && !market.bids.shelf.get(bid.productId);
  if (ad === undefined || lacksProduct || !market.accounts.campaigns.has(bid.campaignId)) return false;
  takeBid(market, { ...bid, amountMicros: Number(bid.amountMicros), isLive: isLive(bid), ad });
  return true;
}

/** Takes in a change that this node made. Returns false if that needs more than its notice says. */
export function follow(market: Market, { marketVersion, edit }: ChangeNotice): boolean {
  const { head } = market;
  if (marketVersion <= head.marketVersion) return true;
  if (!edit || marketVersion > head.marketVersion + 1) return false;
  if ('products' in edit) for (const product of edit.products) takeProduct(market, product);
  else if (!followBid(market, edit.bid)) return false;
  market.head = { ...head, marketVersion };
  return true;
}
