import type { Field } from '../../../files/field.js';
import type { Warnings } from '../../../files/warnings.js';

/** A value in quotes, or else one up to the next comma. */
const LISTED_VALUE = /\s*"((?:[^"]|"")*)"\s*(?=,|$)|[^,]+/g;
/** How a name such as "Kissen, Decken & Plaids" ends. */
const LAST_OF_A_SERIES = / (?:&|and|und|et|y|en|и) /;

/** "Home > Lamps" is in "Home" too. */
export function withAncestors(path: string): string[] {
  const steps = path
    .split('>')
    .map((step) => step.trim())
    .filter(Boolean);
  return steps.map((_, depth) => steps.slice(0, depth + 1).join(' > '));
}

/** The id that Topsort gives a category that has only a name. */
export const slugOf = (name: string) =>
  name
    .normalize('NFKD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');

/** WooCommerce writes a comma in a name as "\,", and keeps an ampersand as HTML has it. */
export const escapedPaths = (text: string) =>
  text.split(/(?<!\\),/).map((path) => path.replaceAll('\\,', ',').replaceAll('&amp;', '&'));

/** Whether the text after a comma goes on with the name before it, as far as its spelling shows. */
function continuesName(before: string, [next = '', ...later]: string[]): boolean {
  const lastStep = before.slice(before.lastIndexOf('>') + 1).trim();
  if (/^\p{Lu}/u.test(lastStep) && /^ \p{Ll}/u.test(next) && before.includes('>')) return true;
  const series = [next, ...later].join(',').split('>');
  return (
    before.includes('>') && series.length === 1 && !LAST_OF_A_SERIES.test(lastStep) && LAST_OF_A_SERIES.test(series[0]!)
  );
}

/**
 * By Google's specification, commas part several product types, and one that has a comma stands in quotes. Shops
 * often forget the quotes, so a comma within a path is in doubt.
 */
export function listedPaths({ text, row }: Field, warnings: Warnings): string[] {
  if (!text.includes(',') && !text.startsWith('"')) return [text];
  const values = [...text.matchAll(LISTED_VALUE)];
  if (values.some(([, quoted]) => quoted !== undefined)) {
    return values.map(([plain, quoted]) => quoted?.replaceAll('""', '"') ?? plain);
  }
  const pieces = values.map(([plain]) => plain);
  const paths = pieces.slice(0, 1);
  for (let at = 1; at < pieces.length; at++) {
    const [before, piece] = [paths.at(-1)!, pieces[at]!];
    const isInDoubt = piece.startsWith(' ') && before.includes('>') !== piece.includes('>');
    const isJoined = piece.startsWith(' ') && continuesName(before, pieces.slice(at));
    if (isJoined) paths.push(`${paths.pop()},${piece}`);
    else paths.push(piece);
    if (isJoined || isInDoubt) warnings.countOnce(isJoined ? 'commaInCategory' : 'commaPartsCategories', row);
  }
  return paths;
}
