import { currencySignIn } from '../currency.js';
import { damagedWorkbook, scanPart } from './part.js';

/** Excel itself stops at 65,490 cell styles. */
const MOST_STYLES = 100_000;

/** What a format tells about the meaning of a number. */
export interface NumberFormat {
  isDate?: boolean;
  isPercentage?: boolean;
  currencySign?: string;
  /** The width to which it pads with zeros, as for a postcode. */
  digits?: number;
}

// ECMA-376 part 1, 18.8.30, with the East Asian and Thai ranges.
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
] as const;

const builtInFormat = (id: number): NumberFormat => ({
  isDate: BUILT_IN_DATES.some(([first, last]) => id >= first && id <= last),
  isPercentage: id === 9 || id === 10,
});

function customFormat(code: string): NumberFormat {
  const placeholders = code.replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  const literals = code.replace(/\[(?:\$([^\]-]*))?[^\]]*\]|[_*].|["\\]/g, '$1');
  const currencySign = currencySignIn(literals);
  return {
    isDate: /[dmyhs]/i.test(placeholders.replace(currencySign ?? '', '')),
    isPercentage: placeholders.includes('%'),
    currencySign,
    digits: /^0+$/.test(code) ? code.length : undefined,
  };
}

/** The format of each cell style, in the order by which cells refer to them. */
export async function readNumberFormats(xml: AsyncIterable<string>): Promise<NumberFormat[]> {
  const custom = new Map<number, NumberFormat>();
  const formats: NumberFormat[] = [];
  let inCellStyles = false;
  await scanPart(xml, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      const id = Number(numFmtId);
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'numFmt') custom.set(id, customFormat(formatCode.slice(0, 255)));
      if (name === 'xf' && inCellStyles) formats.push(custom.get(id) ?? builtInFormat(id));
      if (formats.length + custom.size > MOST_STYLES) throw damagedWorkbook();
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return formats;
}
