/** A header or a label without case, accents, spaces or punctuation. */
export const squeezed = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** The comma-separated spellings of each meaning. */
export type Spellings<Meaning extends string> = Partial<Record<Meaning, string>>;

/** Looks labels up. Where sources disagree, the last holds. */
export function vocabulary<Meaning extends string>(...sources: (Spellings<Meaning> | undefined)[]) {
  const meanings = new Map<string, Meaning>();
  for (const [meaning, list] of sources.flatMap((spellings) => Object.entries<string | undefined>(spellings ?? {}))) {
    for (const spelling of list?.split(',') ?? []) {
      // The usual spelling is found without the cost of squeezing it.
      meanings.set(spelling.trim().toLowerCase(), meaning as Meaning).set(squeezed(spelling), meaning as Meaning);
    }
  }
  return (label: string) => meanings.get(label.toLowerCase()) ?? meanings.get(squeezed(label));
}

/** What exports write for a value that is not set. */
export const isUnset = (text: string) => /^(n\/?a|nan|null|none|\[\]|delete_value|\p{Sc} ?-|- ?\p{Sc})$/iu.test(text);

export const flagNamed = vocabulary({ yes: 'true, yes, y, 1, x', no: 'false, no, n, 0' });

export const isUnlimited = (text: string) => /^(unlimited|no limit|inf|infinite|infinity|∞)$/i.test(text);

const TOTAL = '(?:(?:grand |sub-? ?|overall )?totals?|sum|summe|gesamt|gesamtergebnis|totale|totaal|total général)';
const TOTAL_LABEL = new RegExp(`^${TOTAL}(?:\\s*:.*|\\s[-–—]\\s.*|\\s\\(.*\\))?$`, 'i');

export const isTotalLabel = (text: string) => TOTAL_LABEL.test(text);
