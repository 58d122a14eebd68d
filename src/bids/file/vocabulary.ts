import type { AllowancePeriod, MatchType } from './types.js';

/** A header or a label without case, accents, spaces or punctuation. */
export const squeezed = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Looks labels up among the comma-separated spellings of each meaning. */
export function vocabulary<Meaning extends string>(spellings: Record<Meaning, string>) {
  const meanings = new Map(
    Object.entries<string>(spellings).flatMap(([meaning, list]) =>
      list.split(',').map((spelling) => [squeezed(spelling), meaning as Meaning] as const),
    ),
  );
  return (label: string) => meanings.get(label.toLowerCase()) ?? meanings.get(squeezed(label));
}

export const matchTypeNamed = vocabulary<MatchType>({
  EXACT: 'exact, exact match, genau passend, mot clé exact, concordancia exacta',
  PHRASE: 'phrase, phrase match, passende wortgruppe, expression exacte, concordancia de frase',
  BROAD:
    'broad, broad match, modified broad, broad match modifier, weitgehend passend, requête large, concordancia amplia',
});

export const periodNamed = vocabulary<AllowancePeriod>({
  AUCTION: 'auction, per auction',
  DAY: 'day, daily, per day',
  MONTH: 'month, monthly, per month',
  LIFETIME: 'lifetime, total',
});

export const statusNamed = vocabulary({
  enabled: 'enabled, active, eligible, aktiviert, activé, habilitada',
  paused: 'paused, inactive, disabled, pausiert, en veille, mis en veille, detenida',
  removed: 'removed, deleted, archived, entfernt, supprimé, retirada',
});

export const isNegative = (label: string) => /negativ|^excluded$/i.test(label);

/** What exports write for a value that is not set. */
export const isUnset = (text: string) => /^(n\/?a|nan|null|none|\p{Sc} ?-|- ?\p{Sc})$/iu.test(text);

export const isUnlimited = (text: string) => /^(unlimited|no limit|inf|infinite|infinity|∞)$/i.test(text);
