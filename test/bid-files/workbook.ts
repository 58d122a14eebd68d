import { strToU8, zipSync } from 'fflate';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');

const relations = (targets) =>
  `<Relationships>${targets
    .map(([type, target], index) => `<Relationship Id="rId${index}" Type="${RELATION}/${type}" Target="${target}"/>`)
    .join('')}</Relationships>`;

/**
 * The parts of an xlsx file. A cell is a string, a number, null for none, `{ value, format }` with the id or code of a
 * number format, or `{ type, xml }`.
 */
export function workbookParts(sheets, { hidden = [] } = {}) {
  const strings = new Map();
  const formats = [0];

  function cellXml(cell, reference) {
    if (cell === null) return '';
    if (typeof cell === 'string') {
      if (!strings.has(cell)) strings.set(cell, strings.size);
      return `<c r="${reference}" t="s"><v>${strings.get(cell)}</v></c>`;
    }
    if (cell.xml) return `<c r="${reference}" t="${cell.type ?? 'n'}">${cell.xml}</c>`;
    const style = cell.format ? formats.push(cell.format) - 1 : 0;
    return `<c r="${reference}" s="${style}"><v>${cell.value ?? cell}</v></c>`;
  }

  function rowXml(cells, index) {
    const content = cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${index + 1}`));
    return cells.length === 0 ? '' : `<row r="${index + 1}">${content.join('')}</row>`;
  }

  const names = Object.keys(sheets);
  const worksheets = names.map((name, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
  ]);
  const listed = names.map(
    (name, index) => `<sheet name="${name}" r:id="rId${index}"${hidden.includes(name) ? ' state="hidden"' : ''}/>`,
  );
  const codes = formats.map((code, index) =>
    typeof code === 'string' ? `<numFmt numFmtId="${164 + index}" formatCode="${escaped(code)}"/>` : '',
  );
  const styles = formats.map((code, index) => `<xf numFmtId="${typeof code === 'string' ? 164 + index : code}"/>`);
  return {
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...worksheets.map(([path]) => ['worksheet', `/${path}`]),
      ['sharedStrings', 'sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    ...Object.fromEntries(worksheets),
    'xl/sharedStrings.xml': `<sst>${[...strings.keys()].map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${styles.join('')}</cellXfs></styleSheet>`,
  };
}

export const zipped = (parts, level = 1) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), { level }));

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options));
