// A market of keyword bids, with a model of its own of who may win each search, so that every answer can be checked.
export const CTRS = ['0.0711', '0.0301', '0.0219', '0.0215', '0.0161'];
const ALLOWANCES = ['0,auction', 'unlimited,auction', '0.03,auction', '50,day', '500,month'];
/** Wider than a step of the ladder, so that nobody ties. */
const BID_RATIO = 0.975;
/** Words that go with any topic. Each has broad bids of its own, and some advertisers exclude the first. */
const MODIFIERS = ['cheap', 'best', 'kids', 'large', 'small', 'used', 'sale', 'gift'];
const BIDS_PER_MODIFIER = 5;
/** A topic's bids take these in turn. */
const FORMS = [
  { matchType: 'BROAD', prefix: '' },
  { matchType: 'PHRASE', prefix: 'red ' },
  { matchType: 'EXACT', prefix: 'red ' },
];

export const pick = <Item>(items: readonly Item[]) => items[Math.floor(Math.random() * items.length)];

/** Pacing holds the bids of these advertisers back, by a factor that the model does not know. */
export const hasTightBudget = (advertiser: number) => advertiser % 7 === 0;
const excludesCheap = (advertiser: number) => advertiser % 11 === 0;

/** The bids that a search finds, by their advertisers' names, and those that are sure to enter in full, highest first. */
function contestOf(topic, isRed: boolean, modifiers, isBare: boolean) {
  const matches = ({ matchType }) => matchType === 'BROAD' || (isRed && (matchType === 'PHRASE' || isBare));
  const isCheap = modifiers.some(({ word }) => word === 'cheap');
  const bids = [...topic.bids.filter(matches), ...modifiers.flatMap((modifier) => modifier.bids)].filter(
    ({ advertiser }) => !(isCheap && excludesCheap(advertiser)),
  );
  const sure = bids.filter(({ advertiser, productId }) => !hasTightBudget(advertiser) && !productId);
  return { byName: new Map(bids.map((bid) => [bid.name, bid])), sure: sure.sort((a, b) => b.amount - a.amount) };
}

export function describeMarket({ advertiserCount = 500, topicCount = 200, bidsPerTopic = 50 } = {}) {
  const bidOf = (advertiser: number, keyword: string, matchType: string, amount: number, productId?: string) => ({
    advertiser,
    name: `shop ${advertiser}`,
    keyword,
    matchType,
    amount: Number(Math.max(0.01, amount).toFixed(3)),
    productId,
  });
  const topics = Array.from({ length: topicCount }, (_, k) => ({
    word: `thing${k}`,
    bids: Array.from({ length: bidsPerTopic }, (_, rank) => {
      const { matchType, prefix } = FORMS[rank % FORMS.length];
      const amount = (2 + (k % 7) / 2) * BID_RATIO ** rank;
      // In each of the ten most searched topics, a leading bid promotes a product whose stock comes and goes.
      const productId = k < 10 && rank === 3 ? `sku-${k}` : undefined;
      return bidOf((k * 37 + rank * 101) % advertiserCount, `${prefix}thing${k}`, matchType, amount, productId);
    }),
  }));
  const modifiers = MODIFIERS.map((word, m) => ({
    word,
    bids: Array.from({ length: BIDS_PER_MODIFIER }, (_, rank) =>
      bidOf(advertiserCount + m * BIDS_PER_MODIFIER + rank, word, 'BROAD', (3 + m / 10) * 0.8 ** rank),
    ),
  }));
  const bids = [...topics, ...modifiers].flatMap((group) => group.bids);
  const advertisers = [...new Set(bids.map(({ advertiser }) => advertiser))];
  const promotions = bids.filter(({ productId }) => productId);
  const imported = bids.filter(({ productId }) => !productId);
  // Advertisers come from the file, so in a small market one who only promotes needs a row there.
  for (const { advertiser, amount } of promotions) {
    if (!imported.some((bid) => bid.advertiser === advertiser))
      imported.push(bidOf(advertiser, 'unsought', 'EXACT', amount));
  }
  const rows = [
    ...imported.map((bid) => [
      bid.name,
      bid.keyword,
      bid.matchType,
      bid.amount.toFixed(4),
      ALLOWANCES[bid.advertiser % 5],
    ]),
    ...advertisers.filter(excludesCheap).map((advertiser) => [`shop ${advertiser}`, 'cheap', 'Negative broad', ',,']),
  ];
  // Zipf's law: the k-th topic is searched for 1/k as often as the first.
  const lottery = topics.flatMap((topic, k) => Array(Math.round((10 * topicCount) / (k + 1))).fill(topic));

  const contests = new Map();
  function searchFor(topic, isRed: boolean, added = [], rareWord?: string) {
    const words = [...added.map(({ word }) => word), ...(isRed ? ['red'] : []), topic.word];
    const kind = `${words} ${Boolean(rareWord)}`;
    if (!contests.has(kind)) contests.set(kind, contestOf(topic, isRed, added, added.length === 0 && !rareWord));
    return { query: [...words, ...(rareWord ? [rareWord] : [])].join(' '), contest: contests.get(kind) };
  }
  const knownSearches = new Map(
    topics.map((topic, k) => {
      const full = searchFor(topic, true);
      return [topic, [full, full, full, searchFor(topic, false), searchFor(topic, true, [modifiers[k % 8]])]];
    }),
  );
  let newCount = 0;

  return {
    csv: `advertiser,keyword,match type,bid,allowance,allowance period\n${rows.join('\n')}`,
    importedCount: imported.length,
    promotions,
    knownSearches: [...new Set([...knownSearches.values()].flat())],
    knownSearch: () => pick(knownSearches.get(pick(lottery))),
    /** A topic, up to two modifiers, and a word that nobody has typed before. */
    newSearch() {
      const added = modifiers.filter(() => Math.random() < 0.1).slice(0, 2);
      return searchFor(pick(lottery), Math.random() < 0.8, added, `x${(newCount++).toString(36)}`);
    },
    searchedBid: () => pick(pick(lottery).bids),
  };
}

export const MARKET = describeMarket();

/** Every slot goes to another matching bid, at a price between the best sure loser's level and her own bid. */
export function checkAuction({ id, winners }, { byName, sure }): void {
  const names = new Set(winners.map(({ advertiser }) => advertiser.name));
  if (!id || names.size !== CTRS.length) throw new Error(`Winners are missing in ${id}.`);
  const leastPrice = (sure.find(({ name }) => !names.has(name))?.amount ?? 0) / 1.01;
  winners.forEach(({ slot, advertiser: { name }, payment, pricePerClick, clickToken }, index) => {
    const isPriced = pricePerClick >= leastPrice && pricePerClick <= byName.get(name)?.amount + 0.001;
    const isPaid = Math.abs(payment - pricePerClick * Number(CTRS[index])) < 1e-9;
    if (slot !== index + 1 || !isPriced || !isPaid || !clickToken) throw new Error(`Wrong winner ${name} in ${id}.`);
  });
}
