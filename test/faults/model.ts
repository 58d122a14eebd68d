/**
 * What the money should do, in as plain a form as possible: whole micros, one list for the ledger, no cache.
 * Its auction is GSP, on bids that never tie.
 */
export class Model {
  advertisers = new Map();
  ledger = [];
  clicked = new Set();
  day = '';

  constructor(readonly ctrsPpm: number[]) {}

  #sum(name, period, column) {
    const prefix = this.day.slice(0, { DAY: 10, MONTH: 7, LIFETIME: 0 }[period]);
    return this.ledger
      .filter((entry) => entry.name === name && entry.countsOn.startsWith(prefix))
      .reduce((sum, entry) => sum + entry[column], 0);
  }

  budgetLeft(name) {
    const { budget } = this.advertisers.get(name);
    return budget ? Math.max(0, budget.micros - this.#sum(name, budget.period, 'amount')) : Infinity;
  }

  allowanceLeft(name) {
    const { micros, period } = this.advertisers.get(name).allowance;
    return period === 'AUCTION' ? micros : Math.max(0, micros - this.#sum(name, period, 'within'));
  }

  #charge(kind, { name, payment, allowance }, due) {
    const amount = Math.min(due, this.budgetLeft(name));
    const isPeriodic = this.advertisers.get(name).allowance.period !== 'AUCTION';
    const share = allowance >= payment ? amount : Math.floor((amount * allowance) / payment);
    const within = isPeriodic ? Math.min(amount, this.allowanceLeft(name)) : share;
    this.ledger.push({
      kind,
      name,
      day: this.day,
      countsOn: this.day,
      amount,
      within,
      writtenOff: due - amount,
      credited: 0,
      withinCredited: 0,
    });
    return amount;
  }

  runAuction(perClick) {
    const ranked = [...this.advertisers]
      .filter(([name, { bid, paused }]) => bid && !paused && this.budgetLeft(name) > 0)
      .sort(([, a], [, b]) => b.bid - a.bid);
    const winners = ranked.slice(0, this.ctrsPpm.length).map(([name], index) => {
      const price = ranked[index + 1]?.[1].bid ?? 0;
      return {
        name,
        price,
        payment: (price * this.ctrsPpm[index]) / 1e6,
        allowance: this.allowanceLeft(name),
        perClick,
      };
    });
    if (!perClick) for (const winner of winners) this.#charge('IMPRESSION', winner, winner.payment);
    return winners;
  }

  click(winner) {
    if (this.clicked.has(winner)) return { charged: 0, duplicate: true };
    this.clicked.add(winner);
    return { charged: this.#charge('CLICK', winner, winner.perClick ? winner.price : 0), duplicate: false };
  }

  credit(charge, amount) {
    const overLeft = charge.amount - charge.credited - (charge.within - charge.withinCredited);
    const within = Math.max(0, amount - overLeft);
    charge.credited += amount;
    charge.withinCredited += within;
    this.ledger.push({
      kind: 'CREDIT',
      name: charge.name,
      day: this.day,
      countsOn: charge.day,
      amount: -amount,
      within: 0 - within,
      writtenOff: 0,
    });
  }
}
