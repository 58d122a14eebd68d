import { expect, test } from 'vitest';
import { adjustmentMessagesOf } from '../../src/auctions/explain.js';
import { ofMicros, ofPicos, ofPpm, ofWhole } from '../../src/mechanisms/message.js';
import { PRICE_MESSAGE_CODES, priceMessage } from '../../src/mechanisms/wording.js';
import { inWords } from '../../web/src/format/messages.js';

/** As the API sends it. */
const sent = ({ values, ...message }) => ({
  ...message,
  values: Object.entries(values).map(([name, value]) => ({ name, ...value })),
});
const inEuros = (messages) => inWords(messages.map(sent), (amount) => `€${amount}`);

const VALUES = {
  price: ofMicros(2_125_000),
  payment: ofPicos(1_062_500_000_000n),
  level: ofMicros(4_500_000),
  allowance: ofMicros(700_000),
  slot: ofWhole(12),
};

test.each(PRICE_MESSAGE_CODES)('%s says what the server says, with a currency on each amount', (code) => {
  for (const more of [{}, { reserve: ofMicros(1_500_000) }, { quality: ofPpm(850_000) }]) {
    const message = priceMessage(code, { ...VALUES, ...more });
    expect(inEuros([message])).toBe(message.text.replace(/\d+\.\d+/g, '€$&'));
  }
});

test('a quality is no amount', () => {
  const bid = { amountMicros: 8_000_000, qualityPpm: 850_000 };
  expect(inEuros(adjustmentMessagesOf({ bid, factorPpm: 500_000, capMicros: 3_000_000, scoreMicros: 2_550_000 }))).toBe(
    'Pacing lowered the bid of €8 to €4, so that the budget lasts. ' +
      'The bid was capped at €3, the most that what was available could pay for. ' +
      'Pacing held back all of any allowance for this auction. ' +
      'With a quality of 0.85, the bid counted as €2.55, and the price of a click is divided by that quality.',
  );
});

test("a code that the dashboard does not know keeps the server's text", () => {
  expect(inEuros([{ code: 'FROM_A_LATER_SERVER', values: VALUES, text: 'Row 3 is empty.' }])).toBe('Row 3 is empty.');
});
