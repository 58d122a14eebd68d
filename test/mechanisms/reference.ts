// The rules of docs/mechanisms.md taken word for word: BigInt throughout, full sorts, and the ladder rung by rung.
const MILLION = 1_000_000n;
const rungCache = new Map();

const ceilDivide = (a, b) => (a + b - 1n) / b;
const larger = (a, b) => (a > b ? a : b);
const smaller = (a, b) => (a < b ? a : b);
const sum = (values) => values.reduce((total, value) => total + value, 0n);

/** Up to the first above a million units. */
export function referenceRungs(epsilonPpm) {
  if (!rungCache.has(epsilonPpm)) {
    const growth = 1000n + BigInt(epsilonPpm / 1000);
    const rungs = [MILLION];
    for (let z = 1n; rungs[0] > 1n; z++) rungs.unshift(ceilDivide(MILLION * 1000n ** z, growth ** z));
    for (let z = 1n; rungs.at(-1) <= MILLION * MILLION; z++) rungs.push(ceilDivide(MILLION * growth ** z, 1000n ** z));
    rungCache.set(epsilonPpm, [...new Set(rungs)]);
  }
  return rungCache.get(epsilonPpm);
}

export function referenceWinners(name, market, draw) {
  const reserve = BigInt(market.reserveMicros);
  const ladder = [reserve, ...referenceRungs(market.epsilonPpm).filter((rung) => rung > reserve)];
  const bidders = market.bidders.map(({ bidMicros, allowanceMicros }, index) => ({
    index,
    bid: BigInt(bidMicros),
    g: allowanceMicros === Infinity ? 10n ** 30n : BigInt(allowanceMicros) * MILLION,
    level: ladder.findLast((price) => price <= bidMicros),
  }));
  const ctrs = market.ctrsPpm.map(BigInt);
  const above = (price) => ladder[ladder.indexOf(price) + 1];
  const setting = { ctrs, bidders, reserve, ladder, above, beta: BigInt(market.betaPpm), draw };
  return RULES[name](setting)
    .map(([slot, { index }, payment]) => ({
      slot: slot + 1,
      bidder: index,
      paymentPicos: payment,
      pricePerClickMicros: Number(payment / ctrs[slot]),
    }))
    .sort((a, b) => a.slot - b.slot);
}

const rankBy = (key, bidders) =>
  bidders.filter(({ level }) => level !== undefined).sort((a, b) => Number(b[key] - a[key]) || a.index - b.index);

function choose({ bid, g }, ctrs, prices) {
  const options = prices.flatMap((price, slot) =>
    price !== null && price <= bid ? [{ slot, utility: bid * ctrs[slot] - larger(0n, price * ctrs[slot] - g) }] : [],
  );
  return options.find(({ utility }) => options.every((other) => other.utility <= utility))?.slot;
}

const publicAllowance = (pay) => (setting) => {
  const { ctrs, bidders, ladder } = setting;
  const ranked = rankBy('level', bidders);
  return ranked.slice(0, ctrs.length).map((her, slot) => {
    const beatsHerAt = (z) => (rival) =>
      rival !== her && (rival.level > z || (rival.level === z && rival.index < her.index));
    const f = (z) => (z === undefined ? 0n : (ctrs[ranked.filter(beatsHerAt(z)).length] ?? 0n));
    const points = ladder.filter((z) => z <= her.level).map((z, i) => ({ z, f: f(z), rise: f(z) - f(ladder[i - 1]) }));
    return [slot, her, pay(points, her.g)];
  });
};

const singleSlot = (price) => (setting) => {
  const [winner, runnerUp] = rankBy('level', setting.bidders);
  if (!winner) return [];
  const paysLevel = runnerUp && price(winner, runnerUp) === 'level';
  const perClick = runnerUp ? (paysLevel ? runnerUp.level : setting.above(runnerUp.level)) : setting.reserve;
  return [[0, winner, perClick * setting.ctrs[0]]];
};

const posted = (priceOf) => (setting) => {
  const { ctrs, bidders, reserve, draw } = setting;
  const sample = bidders.filter(({ index }) => draw.inPricingSet[index]).sort((a, b) => Number(b.bid - a.bid));
  const prices = ctrs.map((_, slot) =>
    larger(
      reserve,
      priceOf((j) => sample[j]?.bid ?? 0n, slot, setting),
    ),
  );
  return bidders.flatMap((her) => {
    const slot = draw.inPricingSet[her.index] ? undefined : choose(her, ctrs, prices);
    if (slot === undefined) return [];
    const payment = prices[slot] * ctrs[slot];
    prices[slot] = null;
    return [[slot, her, payment]];
  });
};

const classic = (pay) => (setting) => {
  const ranked = rankBy('bid', setting.bidders);
  const winners = ranked.slice(0, setting.ctrs.length);
  const b = (s) => ranked[s]?.bid ?? setting.reserve;
  const a = (s) => (s < winners.length ? setting.ctrs[s] : 0n);
  return winners.map((her, s) => [s, her, pay(b, a, s, [...winners.keys()].slice(s))]);
};

function stableMatching({ ctrs, bidders, ladder, above }) {
  const held = ctrs.map(() => null);
  const asksOf = (her) =>
    held.map((holder) => (holder ? (her.index < holder.her.index ? holder.price : above(holder.price)) : ladder[0]));
  const queue = [...bidders];
  for (const her of queue) {
    const asks = asksOf(her);
    const slot = choose(her, ctrs, asks);
    if (slot === undefined) continue;
    if (held[slot]) queue.push(held[slot].her);
    held[slot] = { her, price: asks[slot] };
  }
  return held.flatMap((holder, slot) => (holder ? [[slot, holder.her, holder.price * ctrs[slot]]] : []));
}

const RULES = {
  PUBLIC_ALLOWANCE: publicAllowance((points, g) => {
    let p = 0n;
    for (const { z, f, rise } of points) if (rise > 0n) p = smaller(z * f, larger(p, g) + z * rise);
    return larger(p, smaller(g, points.at(-1).z * points.at(-1).f));
  }),
  PUBLIC_ALLOWANCE_AS_PUBLISHED: publicAllowance((points, g) => {
    const m = points.findLastIndex(({ z, f }) => z * f <= g);
    return (m < 0 ? 0n : points[m].z * points[m].f) + sum(points.slice(m + 1).map(({ z, rise }) => z * rise));
  }),
  SINGLE_SLOT: singleSlot((winner, runnerUp) => (winner.index < runnerUp.index ? 'level' : 'above')),
  SINGLE_SLOT_AS_PUBLISHED: singleSlot((winner, runnerUp) => (winner.level === runnerUp.level ? 'level' : 'above')),
  LARGE_MARKET: posted((z, slot) => ceilDivide(z(slot), 2n)),
  PRIVATE_ALLOWANCE: (setting) => (setting.draw.singleSlot ? RULES.SINGLE_SLOT : RULES.LARGE_MARKET)(setting),
  UNIFORM_PRICE: posted((z, _slot, { ctrs, beta }) =>
    z(ctrs.findIndex((_, j) => sum(ctrs.slice(0, j + 1)) * MILLION >= beta * sum(ctrs))),
  ),
  STABLE_MATCHING: stableMatching,
  VCG: classic((b, a, _s, later) => sum(later.map((j) => b(j + 1) * (a(j) - a(j + 1))))),
  GSP: classic((b, a, s) => b(s + 1) * a(s)),
  FIRST_PRICE: classic((b, a, s) => b(s) * a(s)),
};
