import { posix } from 'node:path';
import { checkLimit } from '../../core/limits.js';
import { badFile, badOption, FILE_PATH } from '../refusals.js';
import type { Sheet } from '../sheet.js';
import type { Source } from '../source.js';
import type { Attributes } from '../xml.js';
import { Zip } from '../zip.js';
import { readNumberFormats } from './number-formats.js';
import { damagedWorkbook, scanPart } from './part.js';
import { SharedStrings } from './strings.js';
import { worksheetRows } from './worksheet.js';

const MOST_ELEMENTS = 1000;

async function elementsNamed(wanted: string, xml: AsyncIterable<string>): Promise<Attributes[]> {
  const found: Attributes[] = [];
  await scanPart(xml, {
    open(name, attributes) {
      if (name === wanted && found.push(attributes) > MOST_ELEMENTS) {
        throw badFile('tooManySheets');
      }
    },
  });
  return found;
}

/** The parts that a part refers to. The empty path stands for the package itself. */
async function relationsOf(archive: Zip, part: string) {
  const folder = posix.dirname(part);
  const path = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations = archive.has(path) ? await elementsNamed('Relationship', archive.text(path)) : [];
  return relations.map(({ Id: id, Type = '', Target = '' }) => ({
    id,
    type: posix.basename(Type),
    path: posix.resolve('/', folder, Target).slice(1),
  }));
}

/** The sheet of that name, or else all the visible sheets. */
export async function workbookSheets(source: Source, wanted?: string): Promise<Sheet[]> {
  const archive = await Zip.open(source, damagedWorkbook);
  checkLimit('importUnpackedBytes', archive.unpackedBytes, FILE_PATH);
  const workbook = (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path;
  if (!workbook || !/workbook[^/]*\.xml$/i.test(workbook)) {
    throw badFile('zipWithoutWorkbook');
  }
  const relations = await relationsOf(archive, workbook);
  const listed = await elementsNamed('sheet', archive.text(workbook));
  const chosen = listed.filter(({ name = '', state = 'visible' }) =>
    wanted === undefined ? state === 'visible' : name.trim().toLowerCase() === wanted.trim().toLowerCase(),
  );
  if (wanted !== undefined && chosen.length === 0) {
    throw badOption('sheet', 'noSuchSheet', { sheet: wanted, sheets: listed.map(({ name = '' }) => name) });
  }

  const [stringsPart, stylesPart] = ['sharedStrings', 'styles'].map((part) =>
    relations.find(({ type, path }) => type === part && archive.has(path)),
  );
  const strings = new SharedStrings();
  if (stringsPart) await strings.load(archive.text(stringsPart.path));
  const formats = stylesPart ? await readNumberFormats(archive.text(stylesPart.path)) : [];
  const [properties] = await elementsNamed('workbookPr', archive.text(workbook));
  const epoch = ['1', 'true'].includes(properties?.date1904 ?? '') ? '1904-01-01' : '1899-12-30';

  const sheets = chosen.map((attributes) => {
    const relationId = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
    const path = relations.find(({ id }) => id === relationId)?.path;
    if (!path) throw damagedWorkbook();
    return { name: attributes.name ?? '', path };
  });
  // Sheets that shared a part would have it unpacked again and again, past the limit on unpacked bytes.
  if (new Set(sheets.map(({ path }) => path.toLowerCase())).size < sheets.length) throw damagedWorkbook();
  return sheets.map(({ name, path }) => ({
    name,
    rows: () => worksheetRows(archive.text(path), { strings, formats, epoch }),
  }));
}
