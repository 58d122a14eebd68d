import { currencySignIn } from '../../../files/currency.js';
import type * as files from '../../../files/find-table.js';
import { squeezed, vocabulary } from '../../../files/vocabulary.js';
import type { Dialect, Role } from './dialect.js';
import { DIALECTS } from './dialects.js';
import type { AllowancePeriod } from './types.js';
import { periodNamed } from './vocabulary.js';

export type Header = files.Header<Role>;
export type Table = files.Table<Role>;

const LONGEST_HEADER = 100;
const READ_ONLY_NOTE = /\((informational|read)[ -]only\)|\.\.informational\.only\./i;
const PERIOD_WORDS = /\b(?:per )?(?:auction|daily|day|monthly|month|lifetime|total)\b/i;
const WITH_PERIOD: (Role | undefined)[] = ['allowance', 'budget', 'campaignBudget'];
const WITH_CURRENCY: (Role | undefined)[] = ['bid', 'defaultBid'];

const sharedHeaders = DIALECTS.map(({ headers }) => headers);
const VOCABULARIES = new Map(DIALECTS.map((dialect) => [dialect, vocabulary(...sharedHeaders, dialect.ownHeaders)]));

const wordsOf = (text: string) => text.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('_', ' ');

export function dialectOf(texts: string[]): Dialect {
  const present = new Set(texts.filter(({ length }) => length <= LONGEST_HEADER).map(squeezed));
  const isShown = (sign: string) => sign.split(',').every((header) => present.has(squeezed(header)));
  return DIALECTS.find(({ signs }) => signs.some(isShown)) ?? DIALECTS.at(-1)!;
}

/** A header may add a currency and a period to its name: "Daily budget (EUR)". */
export function roleOf(text: string, dialect: Dialect): Role | undefined {
  if (text.length > LONGEST_HEADER) return undefined;
  const roleNamed = VOCABULARIES.get(dialect)!;
  const title = text.replace(READ_ONLY_NOTE, '');
  const plainRole = roleNamed(title);
  if (plainRole) return plainRole;
  const words = wordsOf(title);
  const sign = currencySignIn(words);
  const name = sign ? words.replace(sign, '').replace(/\bin\b/i, '') : words;
  const role = roleNamed(name.replace(PERIOD_WORDS, ''));
  const fits = WITH_PERIOD.includes(role) || (WITH_CURRENCY.includes(role) && !PERIOD_WORDS.test(name));
  return fits ? role : undefined;
}

export function readHeaders(texts: string[]): Header[] {
  const dialect = dialectOf(texts);
  return texts.map((text, index) => ({ index, text, role: roleOf(text, dialect) }));
}

export const periodIn = ({ text }: Header): AllowancePeriod | undefined =>
  periodNamed(PERIOD_WORDS.exec(wordsOf(text))?.[0] ?? '');
