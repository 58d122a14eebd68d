import { type Message, message, type MessageValues, ofMicros, ofWhole } from './message.js';
import type { Market, Winner } from './model.js';
import { picos } from './picos.js';

// A price is told as "You pay", the amount, and one of these causes. Their codes are part of the API.

const FOR_THE_IMPRESSION = ', or {payment} for the impression';
const EXTRA_CLICKS = 'each gain in clicks at the lowest ladder price that would have won it';
const YOUR_LEVEL = 'your bid rounded down to the price ladder';
const posted = (origin: string) => `, the posted price of slot {slot}: ${origin}. Your own bid did not move it.`;

/** Each completes "You pay 2 per click". */
const PRICES = {
  OWN_BID: ', your own bid.',
  NEXT_BID: ', the least that matches the bid ranked after yours.',
  CLICKS_TAKEN: ': what the clicks that others lose to your taking slot {slot} were worth at their bids.',
  STABLE_PRICE: ', the lowest ladder price at which no other bidder would take slot {slot} from you.',
  LOWEST_WINNING_STEP: ', the lowest ladder price at which you would still have won.',
  STEP_ABOVE_NEXT_BID: ', the first ladder price above the next bid.',
  POSTED_BY_RANK: posted('half of the bid of that rank among the bidders drawn into the pricing set'),
  POSTED_FOR_ALL: posted('one price for all slots, taken from the bidders drawn into the pricing set'),
  LEVEL_CLOSE_BID: `, ${YOUR_LEVEL}, because the next bid was close to yours.`,
  LEVEL_COVERED: `, ${YOUR_LEVEL}, because your allowance covers the whole payment.`,
  LEVEL_NEEDED: `, ${YOUR_LEVEL}, because slot {slot} was not to be had for less.`,
  CLICK_GAINS: `${FOR_THE_IMPRESSION}: ${EXTRA_CLICKS}.`,
  WHOLE_ALLOWANCE: `${FOR_THE_IMPRESSION}: exactly your allowance, as ${YOUR_LEVEL}, {level} per click, would pass it.`,
  ALLOWANCE_THEN_GAINS: `${FOR_THE_IMPRESSION}: ladder prices in full as far as your allowance of {allowance} reaches, and from there ${EXTRA_CLICKS}.`,
};

/** For a winner who pays the least that anyone may. Each completes "because". */
const RESERVES = {
  RESERVE_NO_NEXT_BID: 'no bid ranked after yours was higher than that',
  RESERVE_NO_CLICKS_TAKEN: 'you took no clicks from anyone who bid more than that',
  RESERVE_UNCONTESTED: 'nobody pushed the price of slot {slot} higher',
  RESERVE_POSTED: 'the bids drawn into the pricing set put no higher price on slot {slot}',
  RESERVE_WINS: 'a bid that low would still have won',
  RESERVE_WINS_AS_MUCH: 'a bid that low would have won as many clicks',
};

/** Whole sentences, which stand beside a price. */
const REMARKS = {
  SINGLE_SLOT_DRAWN: 'This auction was drawn to sell only the first slot.',
  PRICE_IS_LEVEL: 'That is your own bid, rounded down to the ladder.',
};

export type PriceCode = keyof typeof PRICES;
type ReserveCode = keyof typeof RESERVES;
type RemarkCode = keyof typeof REMARKS;
export type PriceMessage = Message<PriceCode | ReserveCode | RemarkCode>;

export const PRICE_MESSAGE_CODES = Object.keys({ ...PRICES, ...RESERVES, ...REMARKS });

const isIn = <Table extends object>(table: Table, code: PropertyKey): code is keyof Table => code in table;

/** With a `quality` among the values, the price is yet to be divided by it, and so is not what she pays. */
export function priceMessage(code: PriceMessage['code'], values: MessageValues = {}): PriceMessage {
  if (isIn(REMARKS, code)) return message(code, REMARKS[code]);
  const opening = values.quality ? "The auction's price is" : 'You pay';
  if (isIn(PRICES, code)) return message(code, `${opening} {price} per click${PRICES[code]}`, values);
  const amount = values.reserve
    ? 'the reserve, {reserve} per click, because'
    : 'nothing, because there is no reserve and';
  return message(code, `${opening} ${amount} ${RESERVES[code]}.`, values);
}

export const youPay = (code: PriceCode, { slot, pricePerClickMicros }: Winner, more?: MessageValues) =>
  priceMessage(code, { price: ofMicros(pricePerClickMicros), slot: ofWhole(slot), ...more });

export function paysReserve({ ctrsPpm, reserveMicros }: Market, { slot, paymentPicos }: Winner): boolean {
  return paymentPicos === picos(reserveMicros, ctrsPpm[slot - 1]!);
}

export const atReserve = (code: ReserveCode, { reserveMicros }: Market, { slot }: Winner) =>
  priceMessage(code, { slot: ofWhole(slot), ...(reserveMicros > 0 && { reserve: ofMicros(reserveMicros) }) });
