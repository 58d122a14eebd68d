import type { Advertiser } from '../../advertisers/advertisers.js';
import { queryNegativeKeywords } from '../../advertisers/negative-keywords.js';
import { queryForecast } from '../../auctions/traffic.js';
import { adKey, queryAds } from '../../bids/ads.js';
import { type Bid, isLive } from '../../bids/bids.js';
import { queryBalanceGrowth } from '../../billing/balances.js';
import type { Head } from '../../billing/head.js';
import { queryPacesAfter } from '../../billing/paces.js';
import type { Campaign } from '../../campaigns/campaigns.js';
import { reasonToRest } from '../../campaigns/schedule.js';
import { queryProducts } from '../../catalog/products.js';
import type { LocalTime } from '../../core/calendar.js';
import { chunks, distinct } from '../../core/collections.js';
import { queryInIndexOrder, type Tx } from '../../db/prisma.js';
import { querySlotSets } from '../../slots/slot-sets.js';
import type { ChangeNotice } from '../../tenants/caller.js';
import type { BidIndex } from './bid-index.js';
import { Holds } from './holds.js';
import { Market, type MarketTenant } from './market.js';
import { type Submission, type Search, searchesOf } from '../commit/submissions.js';
import type { Past } from '../events/past.js';
import { readKeywords, Vocabulary } from './vocabulary.js';

/** Rows come in pieces, so that a huge market does not hold up the event loop. */
const CHUNK = 1000;
/** Past these, starting afresh is quicker than catching up. */
const MOST_CHANGED_ROWS = 1000;
const MOST_NEW_ROWS = 100_000;

const missingTerms = (bids: BidIndex, { normalizedQuery, wanted }: Search) =>
  bids.missingTerms(normalizedQuery, wanted !== undefined);

/** Whether the submissions' searches can be worked out without reading anything. */
export function covers({ slotSets, bids }: Market, submissions: readonly Submission[]): boolean {
  const isCovered = (search: Search) => slotSets.has(search.slotSetId) && missingTerms(bids, search).length === 0;
  return submissions.every((submission) => submission.kind === 'events' || submission.searches.every(isCovered));
}

function followBid({ bids, vocabulary }: Market, bid: Bid): boolean {
  const before = bids.find(bid.id);
  if (!isLive(bid)) bids.remove(bid.id);
  else if (!bids.hasTerm(bid.term)) vocabulary.add(bid);
  else if (before?.adVersion === bid.adVersion) bids.put(bid, before.spender, before.ad);
  else return false;
  return true;
}

/** Takes in a change that this node made. Returns false if that needs more than its notice says. */
export function follow(market: Market, { marketVersion, edit }: ChangeNotice): boolean {
  const { head } = market;
  if (marketVersion <= head.marketVersion) return true;
  if (!edit || marketVersion > head.marketVersion + 1) return false;
  if ('products' in edit) for (const product of edit.products) market.bids.updateProduct(product);
  else if (!followBid(market, edit.bid)) return false;
  market.head = { ...head, marketVersion };
  return true;
}

const leadsTo = (known: Head, head: Head) =>
  known.timeline === head.timeline &&
  known.marketVersion <= head.marketVersion &&
  known.auctionCount <= head.auctionCount &&
  known.entryCount <= head.entryCount;

/** An earlier market hands its vocabulary on, unless something has changed that cannot be followed row by row. */
async function readVocabulary(tx: Tx, tenant: MarketTenant, head: Head, earlier: Market | undefined) {
  const donor = earlier && head.reloadVersion <= earlier.head.marketVersion ? earlier : undefined;
  const vocabulary = donor?.vocabulary ?? new Vocabulary(tenant.language);
  await readKeywords(tx, tenant.id, vocabulary, donor?.head.marketVersion);
  return vocabulary;
}

/** The tenant's market at a head that is locked in `tx`: the known one brought up to date, or else a new one. */
export async function readMarket(tx: Tx, tenantId: string, head: Head, time: LocalTime, known: Market | undefined) {
  const earlier = known && leadsTo(known.head, head) ? known : undefined;
  const holds = earlier?.holds ?? new Holds();
  await holds.catchUp(tx, tenantId, earlier?.head ?? { auctionCount: 0, entryCount: 0 }, head, time.at.getTime());
  if (earlier?.day === time.day && (await new MarketReader(tx, earlier).catchUp(head))) return earlier;

  const tenant = await tx.tenant.findUniqueOrThrow({ where: { id: tenantId } });
  const forecast = await queryForecast(tx, tenant, time.day, time.at.getTime());
  return new Market(tenant, time.day, head, forecast, holds, await readVocabulary(tx, tenant, head, earlier));
}

/** Reads into a market, while the tenant's head is locked. */
export class MarketReader {
  readonly #tenantId: string;

  constructor(
    private readonly tx: Tx,
    private readonly market: Market,
  ) {
    this.#tenantId = market.tenant.id;
  }

  /** Reads what others have written since. Returns false, with the market then useless, if that is too much. */
  async catchUp(head: Head): Promise<boolean> {
    const { tx, market } = this;
    const known = market.head;
    const newAuctions = head.auctionCount - known.auctionCount;
    const newRows = newAuctions + head.entryCount - known.entryCount;
    if (head.reloadVersion > known.marketVersion || newRows > MOST_NEW_ROWS) return false;
    for (const growth of newRows > 0 ? await queryBalanceGrowth(tx, this.#tenantId, known, head, market.day) : []) {
      market.accounts.get(growth.accountId)?.addBalance(growth);
    }
    for (const pace of newAuctions > 0 ? await queryPacesAfter(tx, this.#tenantId, known.auctionCount) : []) {
      market.accounts.get(pace.accountId)?.setPace(pace);
    }
    if (head.marketVersion > known.marketVersion && !(await this.#readChanges(known.marketVersion))) return false;
    market.head = head;
    return true;
  }

  /** Reads what the submissions need and the market lacks. */
  async fill(submissions: readonly Submission[], past: Past): Promise<void> {
    const { slotSets, bids } = this.market;
    const searches = searchesOf(submissions);
    const slotSetIds = distinct(searches.map((search) => search.slotSetId)).filter((id) => !slotSets.has(id));
    if (slotSetIds.length > 0) {
      const where = { tenantId: this.#tenantId, id: { in: slotSetIds } };
      for (const slotSet of await querySlotSets(this.tx, where)) slotSets.set(slotSet.id, slotSet);
    }
    for (const terms of chunks(distinct(searches.flatMap((search) => missingTerms(bids, search))), CHUNK)) {
      await this.#readTerms(terms);
    }
    await this.#readAccounts([...past.impressions.values()].map(({ campaignId }) => campaignId));
  }

  /** Reads some terms that no query has needed yet, so that each rare word does not take a lock of its own. */
  async readAhead(): Promise<void> {
    const { tx, market } = this;
    if (market.readAheadTo === null) return;
    const rows = await queryInIndexOrder(
      tx,
      () => tx.$queryRaw<{ term: string }[]>`
      SELECT term FROM bids WHERE tenant_id = ${this.#tenantId}::uuid AND term > ${market.readAheadTo}
      ORDER BY term LIMIT ${CHUNK}`,
    );
    const terms = distinct(rows.map(({ term }) => term));
    // The last may have any number of bids more, and is left until it is needed.
    market.readAheadTo = rows.length < CHUNK ? null : terms.pop()!;
    const missing = terms.filter((term) => !market.bids.hasTerm(term));
    if (missing.length > 0) await this.#readTerms(missing);
  }

  async #readChanges(knownVersion: number): Promise<boolean> {
    const { market } = this;
    const since = { where: { tenantId: this.#tenantId, marketVersion: { gt: knownVersion } }, take: MOST_CHANGED_ROWS };
    const changed = await this.tx.tenant.findUniqueOrThrow({
      where: { id: this.#tenantId },
      select: {
        advertisers: since,
        campaigns: since,
        bids: since,
        slotSets: since,
        products: { ...since, where: { ...since.where, isPromoted: true } },
      },
    });
    if (Object.values(changed).some((rows) => rows.length === MOST_CHANGED_ROWS)) return false;

    for (const { id } of changed.slotSets) market.slotSets.delete(id);
    for (const product of changed.products) market.bids.updateProduct(product);
    await this.#updateAccounts([...changed.advertisers, ...changed.campaigns]);
    for (const bid of changed.bids.filter(isLive)) market.vocabulary.add(bid);
    const cached = changed.bids.filter((bid) => market.bids.hasTerm(bid.term));
    for (const bid of cached) if (!isLive(bid)) market.bids.remove(bid.id);
    await this.#putBids(cached.filter(isLive));
    return true;
  }

  async #updateAccounts(owners: readonly (Advertiser | Campaign)[]): Promise<void> {
    const { accounts, bids, day } = this.market;
    const takesPart = (owner: Advertiser | Campaign) =>
      'endsOn' in owner ? !reasonToRest(owner, day) : owner.status === 'ACTIVE';
    const withNewNegatives: string[] = [];
    for (const owner of owners) {
      const account = accounts.get(owner.id);
      if (!account) continue;
      if (account.owner.negativesVersion !== owner.negativesVersion) withNewNegatives.push(owner.id);
      if (takesPart(account.owner) !== takesPart(owner)) bids.forgetMatches();
      account.update(owner);
    }
    await this.#readNegativeKeywords(withNewNegatives);
  }

  async #readTerms(terms: string[]): Promise<void> {
    const tenantId = this.#tenantId;
    const [{ ids }] = await this.tx.$queryRaw<[{ ids: string | null }]>`
      SELECT string_agg(id::text, ' ') AS ids FROM bids
      WHERE tenant_id = ${tenantId}::uuid AND term = ANY(${terms}::text[]) AND status = 'ACTIVE' AND block_reason IS NULL`;
    for (const term of terms) this.market.bids.addTerm(term);
    for (const some of chunks(ids?.split(' ') ?? [], CHUNK)) {
      await this.#putBids(await this.tx.bid.findMany({ where: { tenantId, id: { in: some } } }));
    }
  }

  async #putBids(bids: readonly Bid[]): Promise<void> {
    const { market } = this;
    await this.#readAccounts(bids.map((bid) => bid.campaignId));
    await this.#readProducts(bids.flatMap(({ productId }) => productId || []));
    const adOf = ({ id, adVersion }: Bid) => ({ bidId: id, adVersion });
    const ads = await queryAds(this.tx, this.#tenantId, bids.map(adOf));
    for (const bid of bids) market.bids.put(bid, market.spenderOf(bid.campaignId), ads.get(adKey(adOf(bid))) ?? null);
  }

  async #readProducts(productIds: readonly string[]): Promise<void> {
    const { shelf } = this.market.bids;
    const missing = distinct(productIds).filter((id) => !shelf.get(id));
    for (const product of (await queryProducts(this.tx, this.#tenantId, missing)).values()) shelf.put(product);
  }

  async #readAccounts(campaignIds: readonly string[]): Promise<void> {
    const { tx } = this;
    const { accounts } = this.market;
    const tenantId = this.#tenantId;
    const missing = distinct(campaignIds).filter((id) => !accounts.campaigns.has(id));
    if (missing.length === 0) return;
    const campaigns = await tx.campaign.findMany({ where: { tenantId, id: { in: missing } } });
    const advertiserIds = campaigns
      .map(({ advertiserId }) => advertiserId)
      .filter((id) => !accounts.advertisers.has(id));
    const advertisers = await tx.advertiser.findMany({ where: { tenantId, id: { in: advertiserIds } } });
    await accounts.read(tx, advertisers, campaigns);
    await this.#readNegativeKeywords([...advertisers, ...campaigns].map(({ id }) => id));
  }

  async #readNegativeKeywords(accountIds: string[]): Promise<void> {
    if (accountIds.length === 0) return;
    const lists = await queryNegativeKeywords(this.tx, this.#tenantId, accountIds);
    for (const id of accountIds) this.market.bids.setNegativeKeywords(id, lists.get(id) ?? []);
  }
}
