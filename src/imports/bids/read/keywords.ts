import { normalizeWords } from '../../../core/text.js';
import { badField, type Field } from '../../../files/field.js';
import { checkLength, detached } from '../../../files/names.js';
import { parseMarks, type MarkedKeyword } from '../../../words/marks.js';
import { checkText } from './names.js';
import { parseOperators, splitMinusWords } from './operators.js';
import type { Reading } from './reading.js';
import type { MatchType } from './types.js';

export interface Keyword extends MarkedKeyword {
  /** In its stored form. */
  keyword: string;
}

const LIST_SEPARATOR = /[,;\n]|(?:^|\s)-(?=[^\s-])/;

function badMarks(field: Field, stated: MatchType | undefined) {
  const alone = parseMarks(field.text);
  if ('problem' in alone) return badField(field, /[^\s\p{P}\p{S}]/u.test(field.text) ? 'strayMark' : 'onlyMarks');
  return badField(field, 'marksAgainstMatchType', { marked: alone.matchType!, stated: stated! });
}

function unmarked(field: Field, stated: MatchType | undefined, { dialect, warnings }: Reading): MarkedKeyword {
  const { text, row } = field;
  if (dialect.hasOperators) {
    const parsed = parseOperators(field);
    return { ...parsed, matchType: parsed.matchType ?? stated };
  }
  const parsed = parseMarks(text, stated);
  if (dialect.isOwnExport && stated) {
    if ('problem' in parsed || parsed.spelling !== text) warnings.count('marksAsText', row);
    return { spelling: text, matchType: stated, isNegative: false };
  }
  if (text.startsWith('=+')) throw badField(field, 'keywordAsFormula');
  if ('problem' in parsed) throw badMarks(field, stated);
  if (!parsed.matchType && /(^|\s)\+\d/.test(text)) warnings.count('plusAsText', row);
  if (/\s-\p{L}/u.test(text)) warnings.count('minusAsText', row);
  return parsed;
}

/** A keyword, with the match type that its marks or its column give, if either does. */
export function readKeyword(field: Field, stated: MatchType | undefined, reading: Reading): Keyword {
  checkText(field, reading);
  const parsed = unmarked(field, stated, reading);
  checkLength(parsed.spelling, field.row);
  const spelling = detached(parsed.spelling);
  const keyword = normalizeWords(spelling);
  checkLength(keyword, field.row);
  if (keyword === '') throw badField(field, 'onlyMarks');
  // Most are the same, and can share their memory.
  const { matchType, isNegative } = parsed;
  return { spelling, keyword: keyword === spelling ? spelling : keyword, matchType, isNegative };
}

function readEach(texts: string[], row: number, reading: Reading): Keyword[] {
  const fields = texts.map((text) => ({ label: 'negative keyword', text: text.trim(), row }));
  return fields.filter(({ text }) => text !== '').map((field) => readKeyword(field, undefined, reading));
}

/** The negative keywords that follow a keyword in its own cell. */
export const minusWordsOf = ({ text, row }: Field, reading: Reading) =>
  reading.dialect.hasOperators ? readEach(splitMinusWords(text).minusWords, row, reading) : [];

/** A cell of several negative keywords: "free, used" or "-free -used". */
export const readKeywordList = (text: string, row: number, reading: Reading) =>
  readEach(text.split(LIST_SEPARATOR), row, reading);
