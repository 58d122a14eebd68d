import { currencySignIn } from '../../../files/currency.js';
import type * as files from '../../../files/find-table.js';
import { LONGEST_HEADER, recognizer } from '../../dialect.js';
import type { Dialect, Role } from './dialect.js';
import { DIALECTS } from './dialects.js';
import type { AllowancePeriod } from './types.js';
import { periodNamed } from './vocabulary.js';

export type Header = files.Header<Role>;
export type Table = files.Table<Role>;

const READ_ONLY_NOTE = /\((informational|read)[ -]only\)|\.\.informational\.only\./i;
const PERIOD_WORDS = /\b(?:per )?(?:auction|daily|day|monthly|month|lifetime|total)\b/i;
const WITH_PERIOD: (Role | undefined)[] = ['allowance', 'budget', 'campaignBudget'];
const WITH_CURRENCY: (Role | undefined)[] = ['bid', 'defaultBid'];

const { dialectOf, roleNamed } = recognizer<Role, Dialect>(DIALECTS);

export { dialectOf };

const wordsOf = (text: string) => text.replace(/([a-z])([A-Z])/g, '$1 $2').replaceAll('_', ' ');

/** A header may add a currency and a period to its name: "Daily budget (EUR)". */
export function roleOf(text: string, dialect: Dialect): Role | undefined {
  if (text.length > LONGEST_HEADER) return undefined;
  const title = text.replace(READ_ONLY_NOTE, '');
  const plainRole = roleNamed(title, dialect);
  if (plainRole) return plainRole;
  const words = wordsOf(title);
  const sign = currencySignIn(words);
  const name = sign ? words.replace(sign, '').replace(/\bin\b/i, '') : words;
  const role = roleNamed(name.replace(PERIOD_WORDS, ''), dialect);
  const fits = WITH_PERIOD.includes(role) || (WITH_CURRENCY.includes(role) && !PERIOD_WORDS.test(name));
  return fits ? role : undefined;
}

export function readHeaders(texts: string[]): Header[] {
  const dialect = dialectOf(texts);
  return texts.map((text, index) => ({ index, text, role: roleOf(text, dialect) }));
}

export const periodIn = ({ text }: Header): AllowancePeriod | undefined =>
  periodNamed(PERIOD_WORDS.exec(wordsOf(text))?.[0] ?? '');
