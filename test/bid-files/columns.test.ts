import { describe, expect, it } from 'vitest';
import { ACME, amountsOf, atRow, brief, lines, read, refusal, warned } from './reading.js';

const SHOES = [['Acme', 'shoes', 'EXACT', 1_500_000]];

describe('columns', () => {
  it.each(['Bid', 'BID VALUE', 'Max CPC', 'Max. CPC', 'max_cpc', 'maxCpc', 'Bid ($)', 'Bid in USD'])(
    'knows the header %s',
    async (header) => {
      expect(brief(await read(`ADVERTISER,keyword,Avg. CPC,${header}\nAcme,shoes,9,1.5`))).toEqual(SHOES);
    },
  );

  it('asks for a bid column that it cannot find', async () => {
    const text = 'Report\nkeyword;offer\nshoes;1,5';
    expect(await refusal(text, ACME)).toEqual(atRow(2, /no bid column among "keyword", "offer".*bidColumn/));
    for (const bidColumn of ['Offer', '2']) expect(brief(await read(text, { ...ACME, bidColumn }))).toEqual(SHOES);
    expect((await refusal(text, { ...ACME, bidColumn: 'price' })).inputPath).toEqual(['input', 'bidColumn']);
  });

  it('does not choose between two bid columns', async () => {
    const text = 'keyword,Bid,Max CPC\nshoes,1,2';
    expect(await refusal(text, ACME)).toEqual(atRow(1, /"Bid" \(column 2\) and "Max CPC".*bidColumn/));
    expect(amountsOf(await read(text, { ...ACME, bidColumn: 'max cpc' }))).toEqual([2_000_000]);
  });

  it.each(['Acme,shoes,1.5', 'Acme;shoes;1,5', 'who,what,how much\nAcme,shoes,1.5'])(
    'reads %j by position',
    async (text) => {
      expect(brief(await read(text, { advertiserColumn: '1', keywordColumn: '2', bidColumn: '3' }))).toEqual(SHOES);
    },
  );

  it('loses no row of a file without a header to a keyword that looks like one', async () => {
    const options = { ...ACME, keywordColumn: '1', bidColumn: '2' };
    expect(amountsOf(await read('shoes,1\nbid,2', options))).toEqual([1_000_000, 2_000_000]);
  });

  it('warns of bids that sorting has put above the header', async () => {
    const file = await read('boots,2\nkeyword,bid\nshoes,1.5', ACME);
    expect(brief(file)).toEqual(SHOES);
    expect(file.warnings).toEqual(warned(/above the header.*row 1/));
  });

  it('refuses amounts in smaller units', async () => {
    const options = { ...ACME, bidColumn: '2' };
    expect(await refusal('keyword,cpc_bid_micros\nshoes,15000', options)).toEqual(atRow(1, /whole currency units/));
  });
});

describe('advertisers', () => {
  it('are trimmed, and differ by case', async () => {
    const { advertisers } = await read('advertiser,keyword,bid\n Acme ,a,1\nAcme,b,1\nACME,a,1');
    expect(advertisers).toEqual([{ name: 'Acme' }, { name: 'ACME' }]);
  });

  it('may stand under a blank header', async () => {
    const text = ' ,Keyword,Bid Value\nAcme,shoes,1.5';
    const file = await read(text);
    expect(brief(file)).toEqual(SHOES);
    expect(file.warnings).toEqual(warned(/Column 1 has no header/));
    expect((await read(text, { advertiserColumn: '1' })).warnings).toEqual([]);
  });

  it('are not the row numbers of a data frame', async () => {
    expect((await refusal(',keyword,bid\n0,a,1\n1,b,1\n2,c,1')).message).toMatch(/number the rows/);
  });

  it.each([
    ['keyword,bid\nshoes,1', {}, 1, /advertiserColumn.*advertiserId/],
    ['advertiser,keyword,bid\nAcme,a,1\n,b,1', {}, 3, /advertiser is missing/],
    ['advertiser,keyword,bid\nAcme,a,1\nBolt,b,1', ACME, 3, /"Bolt" is not "Acme"/],
    ['account,keyword,bid\nAcme US,a,1\nBolt,b,1', ACME, 3, /"Bolt" is the second/],
  ])('must be clear in %j', async (text, options, row, cause) => {
    expect(await refusal(text, options)).toEqual(atRow(row, cause));
  });
});

describe('allowances and budgets', () => {
  it('stand on any row of an advertiser, or on one of their own', async () => {
    const file = await read(
      lines('advertiser,keyword,bid,allowance,budget', 'A,a,1,2.5,', 'A,b,1,2.50,100', 'B,,,unlimited,999999999999.99'),
    );
    expect(file.advertisers).toEqual([
      {
        name: 'A',
        allowance: { amountMicros: 2_500_000n, period: 'AUCTION' },
        budget: { amountMicros: 100_000_000n, period: 'LIFETIME' },
      },
      {
        name: 'B',
        allowance: { amountMicros: null, period: 'AUCTION' },
        budget: { amountMicros: 999_999_999_999_990_000n, period: 'LIFETIME' },
      },
    ]);
    expect(file.warnings).toEqual(warned(/LIFETIME.*budgetPeriod.*: 2/));
  });

  it.each([
    ['Monthly allowance,Daily budget (USD)', '1,2', 'MONTH', 'DAY'],
    ['allowance per auction,total_budget', '1,2', 'AUCTION', 'LIFETIME'],
    ['allowance,allowance period,budget,budget period', '1,lifetime,2,Daily', 'LIFETIME', 'DAY'],
    ['allowance,budget', '1,2', 'DAY', 'MONTH'],
  ])('take their periods from %s, and then from the options', async (headers, cells, allowance, budget) => {
    const options = { ...ACME, allowancePeriod: 'DAY', budgetPeriod: 'MONTH' };
    const file = await read(`keyword,bid,${headers}\nshoes,1,${cells}`, options);
    expect(file.advertisers).toMatchObject([{ allowance: { period: allowance }, budget: { period: budget } }]);
    expect(file.warnings).toEqual([]);
  });

  it.each([
    ['budget\na,1,100\nb,1,200', 3, /200 \(LIFETIME\) here, but 100 \(LIFETIME\) in row 2/],
    ['daily budget,budget period\na,1,100,month', 2, /at odds/],
    ['budget,budget period\na,1,100,weekly', 2, /"weekly" is not one of/],
    ['budget,budget period\na,1,100,auction', 2, /for an auction/],
  ])('are refused in %j', async (rest, row, cause) => {
    expect(await refusal(`keyword,bid,${rest}`, ACME)).toEqual(atRow(row, cause));
  });

  it.each([
    ['campaign,budget\na,1,Spring,5', /campaign's budget/],
    ['weekly budget\na,1,5', /not read as a budget/],
    ['budget\na,1,unlimited', /unlimited set nothing/],
  ])('are left out of %j with a warning', async (rest, warning) => {
    const file = await read(`keyword,bid,${rest}`, ACME);
    expect(file).toMatchObject({ warnings: warned(warning) });
    expect(file.advertisers).toEqual([{ name: 'Acme' }]);
  });
});
