import { badField, type Field } from '../../../files/field.js';
import type { MarkedKeyword } from '../../../words/marks.js';

const BEFORE_MINUS_WORD = /(?:^|\s+)-(?=[^\s-])/;
const WORD_OPERATORS = /(?<=^|[\s"[])[!+]+|["[\]]/g;

/** Parts "window repair -free -diy" into the keyword and its minus-words. */
export function splitMinusWords(text: string): { positive: string; minusWords: string[] } {
  const [positive = '', ...minusWords] = text.split(BEFORE_MINUS_WORD);
  return { positive, minusWords };
}

/**
 * Yandex Direct's marks are nearly the reverse of the usual ones: quotes allow no other words, and brackets fix the
 * order. Where only some words are in brackets, the order of all is fixed, which matches less and never more.
 */
export function parseOperators(field: Field): MarkedKeyword {
  const text = splitMinusWords(field.text).positive;
  if (/[(|)]/.test(text)) throw badField(field, 'keywordWithAlternatives');
  const spelling = text.replace(WORD_OPERATORS, '').trim();
  if (spelling === '') throw badField(field, 'onlyMarks');
  if (/^".*"$/.test(text)) return { spelling, matchType: 'EXACT', isNegative: false };
  return { spelling, matchType: text.includes('[') ? 'PHRASE' : undefined, isNegative: false };
}
