/** What the server has to say, as a code and values, and in its own English. */
export interface Message {
  code: string;
  values: readonly { name: string; kind: string; value: string }[];
  text: string;
}

/** A message's values by name, ready to be shown. */
type Values = Record<string, string | undefined>;

/** A price that comes with a quality is yet to be divided by it. */
const opening = ({ quality }: Values) => (quality ? "The auction's price is" : 'You pay');

const pay = (values: Values) => `${opening(values)} ${values.price} per click`;
const payInAll = (values: Values) => `${pay(values)}, or ${values.payment} for the impression`;

const atReserve = (values: Values, cause: string) =>
  values.reserve
    ? `${opening(values)} the reserve, ${values.reserve} per click, because ${cause}.`
    : `${opening(values)} nothing, because there is no reserve and ${cause}.`;

const posted = (values: Values, origin: string) =>
  `${pay(values)}, the posted price of slot ${values.slot}: ${origin}. Your own bid did not move it.`;

const LEVEL = 'your bid rounded down to the price ladder';
const GAINS = 'each gain in clicks at the lowest ladder price that would have won it';

const SENTENCES: Record<string, (values: Values) => string> = {
  OWN_BID: (v) => `${pay(v)}, your own bid.`,
  NEXT_BID: (v) => `${pay(v)}, the least that matches the bid ranked after yours.`,
  CLICKS_TAKEN: (v) =>
    `${pay(v)}: what the clicks that others lose to your taking slot ${v.slot} were worth at their bids.`,
  STABLE_PRICE: (v) =>
    `${pay(v)}, the lowest ladder price at which no other bidder would take slot ${v.slot} from you.`,
  LOWEST_WINNING_STEP: (v) => `${pay(v)}, the lowest ladder price at which you would still have won.`,
  STEP_ABOVE_NEXT_BID: (v) => `${pay(v)}, the first ladder price above the next bid.`,
  POSTED_BY_RANK: (v) => posted(v, 'half of the bid of that rank among the bidders drawn into the pricing set'),
  POSTED_FOR_ALL: (v) => posted(v, 'one price for all slots, taken from the bidders drawn into the pricing set'),
  LEVEL_CLOSE_BID: (v) => `${pay(v)}, ${LEVEL}, because the next bid was close to yours.`,
  LEVEL_COVERED: (v) => `${pay(v)}, ${LEVEL}, because your allowance covers the whole payment.`,
  LEVEL_NEEDED: (v) => `${pay(v)}, ${LEVEL}, because slot ${v.slot} was not to be had for less.`,
  CLICK_GAINS: (v) => `${payInAll(v)}: ${GAINS}.`,
  WHOLE_ALLOWANCE: (v) => `${payInAll(v)}: exactly your allowance, as ${LEVEL}, ${v.level} per click, would pass it.`,
  ALLOWANCE_THEN_GAINS: (v) =>
    `${payInAll(v)}: ladder prices in full as far as your allowance of ${v.allowance} reaches, and from there ${GAINS}.`,

  RESERVE_NO_NEXT_BID: (v) => atReserve(v, 'no bid ranked after yours was higher than that'),
  RESERVE_NO_CLICKS_TAKEN: (v) => atReserve(v, 'you took no clicks from anyone who bid more than that'),
  RESERVE_UNCONTESTED: (v) => atReserve(v, `nobody pushed the price of slot ${v.slot} higher`),
  RESERVE_POSTED: (v) => atReserve(v, `the bids drawn into the pricing set put no higher price on slot ${v.slot}`),
  RESERVE_WINS: (v) => atReserve(v, 'a bid that low would still have won'),
  RESERVE_WINS_AS_MUCH: (v) => atReserve(v, 'a bid that low would have won as many clicks'),

  PRICE_AT_QUALITY: (v) =>
    `You pay ${v.price} per click: the auction's price, divided by your quality of ${v.quality}.`,
  BID_PACED: (v) => `Pacing lowered the bid of ${v.bid} to ${v.paced}, so that the budget lasts.`,
  BID_CAPPED: (v) => `The bid was capped at ${v.cap}, the most that what was available could pay for.`,
  BID_SCORED: (v) =>
    `With a quality of ${v.quality}, the bid counted as ${v.score}, and the price of a click is divided by that quality.`,
};

/** Words messages with their amounts in a currency. One that has no sentence here keeps the server's. */
export function inWords(messages: readonly Message[], money: (amount: string) => string): string {
  const sentences = messages.map(({ code, values, text }) => {
    const shown = values.map(({ name, kind, value }) => [name, kind === 'MONEY' ? money(value) : value] as const);
    return SENTENCES[code]?.(Object.fromEntries(shown)) ?? text;
  });
  return sentences.join(' ');
}
