import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ACME, atRow, lines, outcomes, read, refusal, warned } from './reading.js';

describe('a status in a column', () => {
  it.each([
    ['Keyword status,Status', 'Enabled,Eligible (limited)', 'ACTIVE 1'],
    ['Keyword status,Status', 'Enabled,Below first page bid ($1.20)', 'ACTIVE 1'],
    ['Keyword status,Status', 'Enabled,Campaign paused', 'PAUSED 1'],
    ['Keyword status,Status', 'Enabled,Campaign ended', 'PAUSED 1'],
    ['Keyword status,Status', 'Enabled,Not eligible', 'PAUSED 1'],
    ['Keyword status,Status', 'Enabled,Eligible (ad group paused)', 'PAUSED 1'],
    ['Keyword status,Status', 'Enabled,Ad group removed', 'removed'],
    ['State,Ad Group State (Informational only)', 'enabled,paused', 'PAUSED 1'],
    ['State,Campaign Serving Status', 'enabled,CAMPAIGN_STATUS_ENABLED', 'ACTIVE 1'],
    ['State,Operation', 'enabled,Archive', 'removed'],
    ['Status,Action', 'ACTIVE,DELETE', 'removed'],
    ['Status,Editorial Status', 'Active,Disapproved', 'PAUSED 1'],
    ['Campaign status,Approval Status,Action', 'Enabled,Approved,Edit', 'unsaid 1'],
    ['Active', 'FALSE', 'PAUSED 1'],
    ['Deleted', 'yes', 'removed'],
    ['Status', 'NA', 'unsaid 1'],
  ])('%s: %s', async (headers, cells, outcome) => {
    expect(outcomes(await read(`keyword,bid,${headers}\n[kite],1,${cells}`, ACME))).toEqual({ kite: outcome });
  });

  it.each(['Status', 'Action', 'Campaign status'])('pauses for an unknown %s, and says so', async (header) => {
    const file = await read(`keyword,bid,${header}\nkite,1,dormant`, ACME);
    expect(outcomes(file)).toEqual({ kite: 'PAUSED 1' });
    expect(file.warnings[0]).toMatch(/not known were read as paused/);
  });

  it('holds for the rows of that campaign that leave it blank', async () => {
    const file = await read(lines('campaign,campaign status,keyword,bid', 'A,,a,1', 'A,Paused,b,1', 'B,,c,1'), ACME);
    expect(outcomes(file)).toEqual({ a: 'PAUSED 1', b: 'PAUSED 1', c: 'unsaid 1' });
  });
});

describe('rows that stop a keyword', () => {
  it('are listed, unless another row keeps it', async () => {
    const rows = ['a,1,Removed', 'b,9,Removed', 'b,1,Paused', 'c,,Removed', 'c,,Enabled', 'd,,Paused', 'd,2,Removed'];
    const file = await read(lines('keyword,bid,status', ...rows), ACME);
    expect(outcomes(file)).toEqual({ a: 'removed', b: 'PAUSED 1', d: 'to pause' });
  });

  it('make no advertiser, and need no bid column', async () => {
    const file = await read('advertiser,keyword,status\nGone,a,Removed');
    expect(file).toMatchObject({ removed: [{ advertiser: 'Gone', keyword: 'a' }], advertisers: [] });
    expect(await refusal('keyword,status\na,Removed\nb,Enabled', ACME)).toEqual(atRow(1, /no bid column/));
  });

  it('do not refuse the file for a keyword that could never have been a bid', async () => {
    const file = await read('keyword,bid,status\n[a,1,Removed\nb,1,', ACME);
    expect(file.warnings).toEqual(warned(/Removed/, /could not be read/));
  });
});

describe('a parent row', () => {
  const ROWS = [
    'Spring,,,,Paused',
    'Spring,Kites,,0.5,Enabled',
    'Spring,Kites,a,,Enabled',
    'Summer,,,,Enabled',
    'Summer,Kites,,0.7,Enabled',
    'Summer,Kites,b,,Enabled',
    'Summer,Kites,c,2,Enabled',
    'Summer,Kites,d,auto,Enabled',
    'Summer,Grand total,,0.9,Paused',
    'Summer,Grand total,e,,Enabled',
    'Summer,Old,,,Removed',
    'Summer,Old,f,3,Enabled',
  ];
  const HEADER = 'Campaign,Ad group,Keyword,Bid,Status';

  it('gives its status and default bid wherever it stands', async () => {
    const anyOrder = fc.shuffledSubarray(ROWS, { minLength: ROWS.length });
    const holds = fc.asyncProperty(anyOrder, fc.boolean(), async (rows, campaigns) => {
      const file = await read(lines(HEADER, ...rows), { ...ACME, campaigns });
      expect(outcomes(file)).toEqual({
        a: 'PAUSED 0.5',
        b: 'ACTIVE 0.7',
        c: 'ACTIVE 2',
        e: 'PAUSED 0.9',
        f: 'removed',
      });
    });
    await fc.assert(holds, { seed: 14, numRuns: 30 });
  });

  it.each([
    [
      'no names',
      'Type,Keyword,Bid,Status',
      'Campaign,,,Paused',
      'Ad group,,2,',
      'Keyword,a,,',
      'Campaign,,,',
      'Keyword,b,1,',
    ],
    ['names left blank', HEADER, 'A,,,,Paused', ',G,,2,', ',,a,,', 'B,,,,', ',,b,1,'],
    ['NA for blanks', HEADER, 'A,G,a,NA,NA', 'A,NA,NA,NA,Paused', 'A,G,NA,2,NA', 'B,G,b,1,NA'],
    ['names in another case', HEADER, 'CAFÉ,,,,Paused', 'Café,g,,2,', 'Cafe\u0301,G,a,,', 'B,G,b,1,'],
    ['a description', `${HEADER},Description`, 'A,,,,Paused,Sale', 'A,G,a,2,,', 'B,G,b,1,,'],
  ])('is found in an outline with %s', async (_, ...rows) => {
    expect(outcomes(await read(lines(...rows), ACME))).toEqual({ a: 'PAUSED 2', b: 'unsaid 1' });
  });

  it("does not reach another advertiser's campaign of the same name", async () => {
    const file = await read(
      lines('advertiser,campaign,keyword,bid,status', 'A,Sale,,,Paused', 'A,Sale,a,1,', 'B,Sale,b,1,'),
    );
    expect(outcomes(file)).toEqual({ a: 'PAUSED 1', b: 'unsaid 1' });
  });

  it.each([
    ['2026-01-01,2026-03-08', 'unsaid 1'],
    ['2026-01-01,2026-03-07', 'PAUSED 1'],
    ['20260309,', 'PAUSED 1'],
    [',2/4/2026', 'PAUSED 1'],
    [',soon', 'PAUSED 1'],
  ])('that runs %s makes its keyword %s', async (dates, outcome) => {
    const text = lines('Campaign,Keyword,Bid,Start date,End date', `A,,,${dates}`, 'A,a,1,2020-01-01,2020-01-07');
    expect(outcomes(await read(text, { ...ACME, today: '2026-03-08' }))).toEqual({ a: outcome });
  });

  it.each(['#REF!', 'lots'])('is refused once for the default bid %s', async (bid) => {
    expect(await refusal(lines(HEADER, `A,G,,${bid},Paused`, 'A,G,a,,', 'A,G,b,,'), ACME)).toEqual(atRow(2, /The bid/));
  });
});

describe('a column that may be a status', () => {
  it('is read in a Spanish report', async () => {
    const file = await read(
      lines('Estado de las palabras clave,Palabra clave,CPC máx.', 'Detenido,mesa,0.40', 'Habilitado,sofá,0.70'),
      ACME,
    );
    expect([outcomes(file), file.warnings]).toEqual([{ mesa: 'PAUSED 0.4', sofá: 'ACTIVE 0.7' }, []]);
  });

  it('stops keywords, and starts none, if its header and its values both speak of a status', async () => {
    const file = await read(lines('keyword,bid,Stan słowa', 'a,1,Paused', 'b,2,Enabled'), ACME);
    expect(outcomes(file)).toEqual({ a: 'PAUSED 1', b: 'unsaid 2' });
    expect(file.warnings).toEqual(warned(/were read as such: "Stan słowa"/));
  });

  it.each([
    ['keyword,bid,キーワードのステータス', 'a,1,一時停止'],
    ['keyword,bid,Aktywne', 'a,1,0'],
    ['keyword,bid,Hali', 'a,1,Imesitishwa'],
    ['keyword,bid,status,Kampanya durumu', 'a,1,enabled,Duraklatıldı'],
    ['keyword,bid,status,Q', 'a,1,enabled,paused'],
  ])('earns a warning otherwise: %s', async (header, row) => {
    const { warnings } = await read(lines(header, row), ACME);
    expect(warnings).toEqual(warned(`may be statuses, but were not read: "${header.split(',').at(-1)}"`));
  });

  it('is not one of numbers, links or notes', async () => {
    const file = await read(lines('keyword,bid,Clicks,Page,Notes', 'a,1,0,https://shop.example/a,Check'), ACME);
    expect(file.warnings).toEqual([]);
  });
});
