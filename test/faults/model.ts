/**
 * What the money should do, in as plain a form as possible: whole micros, one list for the ledger, no cache.
 * Its auction is GSP.
 */
export class Model {
  /** Each has a status, an allowance, funds and budgets, and campaigns that have a bid, a status and budgets. */
  advertisers = new Map();
  ledger = [];
  won = [];
  /** False, or a token of the stretch of time for which funds are required. */
  prepaid: false | object = false;
  day = '';
  nowMs = 0;

  constructor(readonly ctrsPpm: number[]) {}

  #sum(owner, period, column) {
    const prefix = this.day.slice(0, { DAY: 10, MONTH: 7, LIFETIME: 0 }[period]);
    return this.ledger
      .filter((entry) => entry.owners.includes(owner) && entry.countsOn.startsWith(prefix))
      .reduce((sum, entry) => sum + entry[column], 0);
  }

  /** Under the most generous of an owner's budgets, from a given one on. By default only its present one counts. */
  budgetLeft(owner, from = owner.budgets.length - 1) {
    const left = (budget) =>
      budget ? Math.max(0, budget.micros - this.#sum(owner, budget.period, 'amount')) : Infinity;
    return Math.max(...owner.budgets.slice(from).map(left));
  }

  funds(advertiser) {
    return advertiser.funded - this.#sum(advertiser, 'LIFETIME', 'drawn');
  }

  allowanceLeft(advertiser) {
    const { micros, period } = advertiser.allowance;
    return period === 'AUCTION' ? micros : Math.max(0, micros - this.#sum(advertiser, period, 'within'));
  }

  /** Each node has its own view of whether an account's holds are in doubt. */
  #available(advertiser, campaign, isInDoubt) {
    const heldBy = (owner, amountOf) =>
      this.won
        .filter(
          (slot) => slot.perClick && !slot.clicked && slot.owners.includes(owner) && slot.atMs > this.nowMs - 600_000,
        )
        .reduce((sum, slot) => sum + amountOf(slot), 0);
    const budget = campaign.budgets.at(-1);
    const mostInAMonth = budget ? budget.micros * (budget.period === 'DAY' ? 31 : 1) : Infinity;
    const trusted = Math.min(this.#sum(advertiser, 'MONTH', 'amount'), mostInAMonth);
    const isHeldInFull = this.#sum(advertiser, 'MONTH', 'writtenOff') > 0.02 * trusted;
    function free(left, campaigns) {
      const most = Math.floor(left / 4);
      const heldOf = (one) =>
        isHeldInFull
          ? heldBy(one, ({ price }) => price)
          : Math.min(
              most,
              heldBy(one, ({ payment }) => Math.ceil(payment)),
            );
      const held = campaigns.reduce((sum, one) => sum + heldOf(one), 0);
      return left - (isInDoubt && !isHeldInFull ? Math.min(most, held) : held);
    }
    const hers = Math.min(this.budgetLeft(advertiser), this.prepaid ? this.funds(advertiser) : Infinity);
    return Math.min(free(hers, advertiser.campaigns), free(this.budgetLeft(campaign), [campaign]));
  }

  #charge(kind, { owners, budgetsThen, prepaidThen, payment, allowance }, due) {
    const [advertiser] = owners;
    const isPrepaid = this.prepaid && prepaidThen === this.prepaid;
    const limits = owners.map((owner, index) => this.budgetLeft(owner, budgetsThen[index]));
    const billed = Math.min(due, ...limits, isPrepaid ? this.funds(advertiser) : Infinity);
    const amount = Math.floor(billed);
    const share = allowance >= payment ? amount : Math.floor((billed * allowance) / payment);
    this.ledger.push({
      kind,
      owners,
      day: this.day,
      countsOn: this.day,
      amount,
      within: advertiser.allowance.period === 'AUCTION' ? share : Math.min(amount, this.allowanceLeft(advertiser)),
      drawn: isPrepaid ? amount : 0,
      writtenOff: Math.floor(due) - amount,
      credited: 0,
      withinCredited: 0,
    });
    return amount;
  }

  /** Her best bid among her campaigns, paced and cut to what she can pay. */
  #entrant(advertiser, perClick, factorOf, isInDoubt) {
    const offers = advertiser.campaigns.flatMap((campaign) => {
      const available = this.#available(advertiser, campaign, isInDoubt);
      if (advertiser.paused || campaign.paused || available <= 0) return [];
      const affordable = perClick ? available : Math.floor((available * 1e6) / this.ctrsPpm[0]);
      return {
        owners: [advertiser, campaign],
        bid: Math.min(Math.floor((campaign.bid * factorOf(campaign)) / 1e6), affordable),
      };
    });
    return offers.sort((a, b) => b.bid - a.bid)[0] ?? [];
  }

  /** It is told the pacing factors, in ppm, the order in which the server broke ties, and the bids that it entered. */
  runAuction(perClick, factorOf, tieOrder, enteredOf) {
    const placeOf = ({ owners }) => tieOrder.indexOf(owners[0].name);
    const ranked = [...this.advertisers.values()]
      .flatMap((advertiser) => {
        const [trusted, doubted] = [false, true].map((isInDoubt) =>
          this.#entrant(advertiser, perClick, factorOf, isInDoubt),
        );
        return doubted.bid === enteredOf(advertiser) ? doubted : trusted;
      })
      .sort((a, b) => b.bid - a.bid || placeOf(a) - placeOf(b));
    const winners = ranked.slice(0, this.ctrsPpm.length).map(({ owners }, index) => {
      const price = ranked[index + 1]?.bid ?? 0;
      return {
        owners,
        price,
        payment: (price * this.ctrsPpm[index]) / 1e6,
        allowance: this.allowanceLeft(owners[0]),
        budgetsThen: owners.map((owner) => owner.budgets.length - 1),
        prepaidThen: this.prepaid,
        atMs: this.nowMs,
        perClick,
      };
    });
    this.won.push(...winners);
    if (!perClick) for (const winner of winners) this.#charge('IMPRESSION', winner, winner.payment);
    return winners;
  }

  click(winner) {
    if (winner.clicked) return { charged: 0, duplicate: true };
    winner.clicked = true;
    return { charged: this.#charge('CLICK', winner, winner.perClick ? winner.price : 0), duplicate: false };
  }

  credit(charge, amount) {
    const overLeft = charge.amount - charge.credited - (charge.within - charge.withinCredited);
    const within = Math.max(0, amount - overLeft);
    charge.credited += amount;
    charge.withinCredited += within;
    this.ledger.push({
      kind: 'CREDIT',
      owners: charge.owners,
      day: this.day,
      countsOn: charge.day,
      amount: -amount,
      within: 0 - within,
      drawn: charge.drawn > 0 ? -amount : 0,
      writtenOff: 0,
    });
  }
}
