import { randomUUID } from 'node:crypto';
import { createTenant } from '../../test/support/tenant.js';
import type { Request } from '../load.js';
import { checkBooks, microsOf, paceCampaigns } from './books.js';
import { checkAuction, CTRS, hasTightBudget, MARKET, pick } from './keyword-market.js';

const FIELDS = 'id winners { slot advertiser { name } payment pricePerClick clickToken }';
const RUN_ONE = `mutation ($input: RunAuctionInput!) { runAuction(input: $input) { ${FIELDS} } }`;
const RUN_MANY = `mutation ($inputs: [RunAuctionInput!]!) { runAuctions(inputs: $inputs) { ${FIELDS} } }`;
const CLICK = 'mutation ($input: RecordClickInput!) { recordClick(input: $input) { charged duplicate } }';
const EVENTS = 'mutation ($input: RecordEventsInput!) { recordEvents(input: $input) { recorded charged } }';
const SET_BID = 'mutation ($input: SetBidInput!) { setBid(input: $input) { amount } }';
const SET_STOCK = 'mutation ($inputs: [StockInput!]!) { setStock(inputs: $inputs) { inStock } }';

/** The shares of queries that are new, of auctions that are clicked, and of requests that change a bid or stock. */
export const REAL = { newQueries: 0.2, clicks: 0.1, changes: 0.01 };
export const REPEATED = { newQueries: 0, clicks: 0, changes: 0 };

/** Each stream of traffic sends the clicks on its own auctions. */
function withClicks(shares) {
  const clicksToSend = [];
  return [{ ...shares, clicksToSend }, clicksToSend];
}

const request = (key: string, query: string, variables: object, check): Request => ({
  path: '/graphql',
  key,
  body: JSON.stringify({ query, variables }),
  check({ data, errors }) {
    if (errors) throw new Error(`A request failed: ${errors[0].message}`);
    return check(data) ?? 0;
  },
});

async function setUp(server, market, settings) {
  const admin = await createTenant(server, settings);
  await admin.importText(market.csv);
  const advertiserIds = new Map((await admin.all('advertisers', 'id name')).map(({ id, name }) => [name, id]));
  await admin.products(
    Object.fromEntries(market.promotions.map((bid) => [bid.productId, advertiserIds.get(bid.name)])),
  );
  for (const { name, keyword, amount, matchType, productId } of market.promotions) {
    await admin.setBid(advertiserIds.get(name), keyword, amount, { matchType, productId });
  }
  await paceCampaigns(server, admin.id);
  const slotSetId = await admin.slotSet({ ctrs: CTRS, mechanism: 'STABLE_MATCHING', billing: 'PER_CLICK' });
  return { admin, advertiserIds, slotSetId, key: (await admin.as('PUBLISHER')).key };
}

/** A tenant with a keyword market, and its traffic. It remembers what it was answered, to hold the books to that. */
export async function openSearchSite(server, market = MARKET, settings = {}) {
  const { admin, advertiserIds, slotSetId, key } = await setUp(server, market, settings);
  const answered = { auctions: 0, views: 0, clicks: 0, spendMicros: 0 };
  const outOfStock = new Set();

  let sentCount = 0;

  function inputOf({ query }) {
    sentCount++;
    return { slotSetId, query, requestId: randomUUID(), userId: randomUUID() };
  }

  const searchIn = (mix) => (Math.random() < mix.newQueries ? market.newSearch() : market.knownSearch());

  function take(auction, { contest }, mix): number {
    checkAuction(auction, contest);
    answered.auctions++;
    if (Math.random() < mix.clicks) {
      const { clickToken, pricePerClick, advertiser } = pick(auction.winners);
      const mayBeCut = hasTightBudget(contest.byName.get(advertiser.name).advertiser);
      mix.clicksToSend.push({ token: clickToken, priceMicros: microsOf(pricePerClick), mayBeCut });
    }
    return 1;
  }

  /** Only a budget that has run out makes a click cost less than its price. */
  function takeCharge(clicks, recorded: number, charged: string): void {
    const priceOf = (some) => some.reduce((sum, { priceMicros }) => sum + priceMicros, 0);
    const [least, most] = [priceOf(clicks.filter(({ mayBeCut }) => !mayBeCut)), priceOf(clicks)];
    if (recorded !== clicks.length || microsOf(charged) < least || microsOf(charged) > most) {
      throw new Error(`${recorded} of ${clicks.length} clicks were charged ${charged}.`);
    }
    answered.clicks += recorded;
    answered.spendMicros += microsOf(charged);
  }

  const runOne = (mix = REPEATED, search = searchIn(mix)) =>
    request(key, RUN_ONE, { input: inputOf(search) }, ({ runAuction }) => take(runAuction, search, mix));

  const runMany = (searches, mix = REPEATED) =>
    request(key, RUN_MANY, { inputs: searches.map(inputOf) }, ({ runAuctions }) =>
      searches.reduce((count, search, index) => count + take(runAuctions[index], search, mix), 0),
    );

  const runSome = (length: number, mix = REPEATED) =>
    runMany(
      Array.from({ length }, () => searchIn(mix)),
      mix,
    );

  function clickOne(click) {
    return request(key, CLICK, { input: { clickToken: click.token } }, ({ recordClick: { duplicate, charged } }) =>
      takeCharge([click], duplicate ? 0 : 1, charged),
    );
  }

  function clickMany(clicks) {
    const input = { clicks: clicks.map(({ token }) => ({ id: randomUUID(), token })) };
    return request(key, EVENTS, { input }, ({ recordEvents: { recorded, charged } }) =>
      takeCharge(clicks, recorded, charged),
    );
  }

  /** Moves a bid on a topic that is being searched for, by too little to change its rank. */
  function changeBid() {
    const { name, keyword, matchType, productId, amount: usual } = market.searchedBid();
    const amount = (usual + Math.random() / 1000).toFixed(6);
    const input = { advertiserId: advertiserIds.get(name), keyword, matchType, productId, amount };
    return request(admin.key, SET_BID, { input }, ({ setBid }) => {
      if (Number(setBid.amount) !== Number(amount)) throw new Error('The bid did not change.');
    });
  }

  function changeStock() {
    const { productId } = pick(market.promotions);
    const inStock = outOfStock.delete(productId);
    if (!inStock) outOfStock.add(productId);
    return request(admin.key, SET_STOCK, { inputs: [{ productId, inStock }] }, ({ setStock }) => {
      if (setStock[0].inStock !== inStock) throw new Error('The stock did not change.');
    });
  }

  const changeIn = (mix) => (Math.random() < mix.changes ? pick([changeBid, changeStock])() : undefined);

  /** Sends one request, outside any load. */
  async function send({ body, check }: Request) {
    const { query, variables } = JSON.parse(body);
    const answer = await admin.send(query, variables);
    check(answer);
    return answer.data;
  }

  return {
    admin,
    advertiserIds,
    answered,
    /** Of searches. */
    sentCount: () => sentCount,
    runOne,
    runMany,
    runSome,
    /** For a tenant whose products have bids. */
    runAmong: (candidates) =>
      request(key, RUN_ONE, { input: { ...inputOf({}), candidates } }, ({ runAuction: { id, winners } }) => {
        if (winners.length !== CTRS.length) throw new Error(`Winners are missing in ${id}.`);
        answered.auctions++;
        return 1;
      }),
    send,
    /** One request for each search, click and change. */
    traffic(shares) {
      const [mix, clicks] = withClicks(shares);
      return () => changeIn(mix) ?? (clicks.length > 0 ? clickOne(clicks.shift()) : runOne(mix));
    },
    /** A hundred searches, or a hundred clicks, in a request. */
    batches(shares) {
      const [mix, clicks] = withClicks(shares);
      return () => changeIn(mix) ?? (clicks.length >= 100 ? clickMany(clicks.splice(0, 100)) : runSome(100, mix));
    },
    /** A known query, a click on its result, and a new query, in turn. */
    *eachKind() {
      const [alwaysClicked, clicks] = withClicks({ ...REPEATED, clicks: 1 });
      for (;;) {
        yield { ...runOne(alwaysClicked), kind: 'known' };
        yield { ...clickOne(clicks.shift()), kind: 'click' };
        yield { ...runOne({ ...REPEATED, newQueries: 1 }), kind: 'new' };
      }
    },
    async warmUp() {
      for (let start = 0; start < market.knownSearches.length; start += 100) {
        await send(runMany(market.knownSearches.slice(start, start + 100)));
      }
    },
    checkBooks: (node = server) => checkBooks(admin.on(node), answered),
  };
}
