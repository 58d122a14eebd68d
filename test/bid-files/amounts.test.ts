import { describe, expect, it } from 'vitest';
import { ACME, amountsOf, atRow, lines, read, refusal, warned } from './reading.js';

const withBids = (...bids) => lines('keyword\tbid', ...bids.map((bid, index) => `k${index}\t${bid}`));

describe('amounts', () => {
  it.each([
    ['2', 2_000_000],
    ['.5', 500_000],
    ['1,25', 1_250_000],
    ['0,250', 250_000],
    ['1234,567', 1_234_567_000],
    ['1,250.50', 1_250_500_000],
    ['1.250,50', 1_250_500_000],
    ['1\u202f250,5', 1_250_500_000],
    ["1'250.5", 1_250_500_000],
    ['1,25,000', 125_000_000_000],
    ['1,000,000', 1_000_000_000_000],
    ['$1.25', 1_250_000],
    ['$.25', 250_000],
    ['US$ 1.25', 1_250_000],
    ['1,25 usd', 1_250_000],
    ['5,-', 5_000_000],
    ["'1.25", 1_250_000],
    ['="1.25"', 1_250_000],
    ['1E-06', 1],
    ['0.30000000000000004', 300_000],
    ['1.25 (enhanced)', 1_250_000],
  ])('reads %s', async (text, micros) => {
    expect(amountsOf(await read(withBids(text), ACME))).toEqual([micros]);
  });

  it.each([
    ['EUR', '1,50 €'],
    ['GBP', '£1.50'],
    ['BRL', 'R$ 1,50'],
    ['SEK', '1,50 kr'],
    ['INR', 'Rs. 1.50'],
    ['CAD', '$1.50'],
  ])('knows the sign of %s', async (currency, text) => {
    expect(amountsOf(await read(withBids(text), { ...ACME, currency }))).toEqual([1_500_000]);
  });

  it.each([
    ['-1', /negative/],
    ['($1.00)', /negative/],
    ['15%', /percentage/],
    ['1.2345678', /six decimal places/],
    ['1.2.3', /not a number/],
    ['01.05.2026', /not a number/],
    ['1-May', /not a number/],
    ['1-2', /not a number/],
    ['1 2', /not a number/],
    ['5k', /not a number/],
    ['50¢', /tenant's currency/],
    ['€1', /"€", but the tenant's currency is USD/],
    ['CA$1', /tenant's currency/],
    ['#DIV/0!', /spreadsheet error/],
  ])('refuses %s', async (text, cause) => {
    expect(await refusal(withBids(text), ACME)).toEqual(atRow(2, cause));
  });

  it.each([
    ['keyword,bid (EUR)\nshoes,1', 1],
    ['keyword,bid_gbp\nshoes,1', 1],
    ['Currency: EUR\nkeyword,bid\nshoes,1', 1],
    ['keyword,bid,currency code\nshoes,1,USD\nhats,1,EUR', 3],
  ])('refuses the other currency of %j', async (text, row) => {
    expect(await refusal(text, ACME)).toEqual(atRow(row, /tenant's currency is USD/));
  });

  it('counts the rows without a bid', async () => {
    const file = await read(withBids('', ' --', 'n/a', 'auto: 1.20', '0.00', '1'), ACME);
    expect(amountsOf(file)).toEqual([1_000_000]);
    expect(file.warnings).toEqual(warned(/without a bid.*: 4 \(rows 2, 3, 4, 5\)/, /bid of 0.*: 1 \(row 6\)/));
  });
});

describe('the decimal mark', () => {
  it.each(['1,250', '1.250'])('is not guessed from %s alone', async (text) => {
    expect(await refusal(withBids('2', text), ACME)).toEqual(atRow(3, /ambiguous.*decimalMark/));
  });

  it('is settled by the option', async () => {
    expect(amountsOf(await read(withBids('1,250'), { ...ACME, decimalMark: 'POINT' }))).toEqual([1_250_000_000]);
    expect(amountsOf(await read(withBids('1,250'), { ...ACME, decimalMark: 'COMMA' }))).toEqual([1_250_000]);
  });

  it('is settled by another number, earlier or later', async () => {
    expect(amountsOf(await read(withBids('1,250', '0.5'), ACME))).toEqual([1_250_000_000, 500_000]);
    expect(amountsOf(await read(withBids('0,5', '1,250'), ACME))).toEqual([500_000, 1_250_000]);
  });

  it('is settled before two spellings of one budget are compared', async () => {
    const file = await read('keyword;bid;daily budget\na;1;1.500\nb;1;1500\nc;0,5;', ACME);
    expect(file.advertisers[0].budget.amountMicros).toBe(1_500_000_000n);
  });

  it('is a point, with a warning, between commas', async () => {
    const file = await read('keyword,bid\nshoes,1.250', ACME);
    expect(amountsOf(file)).toEqual([1_250_000]);
    expect(file.warnings).toEqual(warned(/decimal point.*decimalMark/));
    expect(await refusal('keyword,bid\nshoes,"1,250"', ACME)).toEqual(atRow(2, /ambiguous/));
    expect(await refusal('keyword,bid\nshoes,1.250\nhats,"1,250"', ACME)).toEqual(atRow(3, /ambiguous/));
  });

  it('is one for the whole file', async () => {
    expect(await refusal(withBids('1.5', '2,5'), ACME)).toEqual(atRow(3, /"1.5" in row 2/));
    expect(await refusal(withBids('1.5'), { ...ACME, decimalMark: 'COMMA' })).toEqual(atRow(2, /decimalMark/));
  });
});

describe('quality', () => {
  it('is a fraction or a percentage', async () => {
    const { bids } = await read('keyword,bid,quality\na,1,0.8\nb,1,12.5%\nc,1,', ACME);
    expect(bids.map((bid) => bid.qualityPpm)).toEqual([800_000, 125_000, undefined]);
  });

  it.each(['0', '7', '101%'])('cannot be %s', async (quality) => {
    expect(await refusal(`keyword,bid,quality\na,1,${quality}`, ACME)).toEqual(atRow(2, /above 0 and at most 1/));
  });

  it('is not a score out of ten', async () => {
    const file = await read('keyword,bid,Quality Score\na,1,1', ACME);
    expect(file.bids[0].qualityPpm).toBeUndefined();
    expect(file.warnings).toEqual(warned(/quality score/));
  });
});
