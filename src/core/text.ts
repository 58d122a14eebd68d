const PRINTABLE_ASCII = /^[ -~]*$/;

// Upper and back again folds what lower-casing alone leaves apart, such as ß and ss. Final sigma needs its own step.
const foldCase = (text: string) => text.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ');

/** The form in which keywords and queries compare. Stored keywords are in this form, so it must not change. */
export function normalizeWords(text: string): string {
  const folded = PRINTABLE_ASCII.test(text) ? text.toLowerCase() : foldCase(text.normalize('NFKC')).normalize('NFKC');
  return folded.replace(/\s+/g, ' ').trim();
}

/** Why PostgreSQL could not store the text as it is, or undefined if it can. */
export function storageProblem(text: string): string | undefined {
  if (text.includes('\0')) return 'Remove the NUL character (U+0000).';
  if (!text.isWellFormed()) return 'Remove the unpaired surrogate: the text is not valid Unicode.';
  return undefined;
}

/** Counts code points, but only where the cheaper count of UTF-16 units leaves a doubt. */
export const isLongerThan = (text: string, characters: number) =>
  text.length > characters && (text.length > 2 * characters || [...text].length > characters);

/** The first 32 hexadecimal digits of a text, as a UUID. */
export const asUuid = (hex: string) =>
  `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20, 32)}`;

export const camelCase = (name: string) => name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
