import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, it } from 'vitest';
import { workbook, zipped } from '../bid-files/workbook.js';
import { lines, read, refusal, rss } from './reading.js';

const folder = mkdtempSync(join(tmpdir(), 'candor-feed-'));
afterAll(() => rmSync(folder, { recursive: true }));

function onDisk(bytes) {
  const path = join(folder, 'feed');
  writeFileSync(path, bytes);
  return { path };
}

const IDS = Array.from({ length: 3000 }, (_, index) => `чашка-${index}`);
const CSV = lines('id,title', ...IDS.map((id) => `${id},Кружка с ручкой`));
const XML = rss(...IDS.map((id) => `<g:id>${id}</g:id><title>Кружка с ручкой</title>`));

const PACKINGS = {
  gzip: (text) => gzipSync(text),
  zip: (text) => zipped({ 'export/': '', 'export/feed': text, '__MACOSX/._feed': 'x' }),
  'zip without compression': (text) => zipped({ feed: text }, 0),
};

it.each(Object.entries({ ...PACKINGS, plain: (text) => text }))(
  'reads %s from memory and from disk',
  async (_, pack) => {
    const expected = Object.fromEntries(IDS.map((id) => [id, { title: 'Кружка с ручкой' }]));
    for (const bytes of [pack(CSV), pack(XML)]) {
      expect((await read(bytes)).products).toEqual(expected);
      expect((await read(onDisk(bytes))).products).toEqual(expected);
    }
  },
);

it('reads a workbook from disk', async () => {
  expect((await read(onDisk(workbook({ Sheet: [['id'], ['a']] })))).products).toEqual({ a: {} });
});

it.each(Object.entries(PACKINGS))('refuses %s that is cut off or damaged', async (_, pack) => {
  for (const bytes of [pack(CSV), pack(XML)]) {
    for (const length of [10, bytes.length >> 1, bytes.length - 1]) {
      expect(await refusal(onDisk(bytes.subarray(0, length)))).toBe('damagedArchive');
    }
  }
  const changed = pack(lines('id', 'a'.repeat(100)));
  changed[changed[0] === 0x1f ? changed.length - 6 : changed.indexOf('feed') + 6] ^= 1;
  expect(await refusal(changed)).toBe('damagedArchive');
});

it('has one file of several chosen', async () => {
  const zip = zipped({ 'shop/a.csv': 'id\na', 'shop/b.csv': 'id\nb' });
  expect(await refusal(zip)).toBe('severalFiles');
  expect(await refusal(zip, { sheet: 'c.csv' })).toBe('noSuchFile');
  expect((await read(zip, { sheet: 'b.csv' })).products).toEqual({ b: {} });
});

it('refuses an archive that unpacks to far more than any feed would', async () => {
  const member = gzipSync(Buffer.alloc(8 * 1024 * 1024, '\n'));
  expect(await refusal(Buffer.concat(Array(400).fill(member)))).toBe('feedCompression');

  const zip = zipped({ feed: 'id\na' });
  const declaring = (size) => (zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24), zip);
  expect(await refusal(declaring(2e9))).toBe('feedCompression');
  expect(await refusal(declaring(2))).toBe('damagedArchive');
});

it('refuses an archive within another', async () => {
  expect(await refusal(gzipSync(gzipSync('id\na')))).toBe('otherCompression');
});
