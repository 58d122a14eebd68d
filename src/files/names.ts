import { LIMITS } from '../core/limits.js';
import { isLongerThan } from '../core/text.js';
import { badField, type Field } from './field.js';
import { rowPastLimit } from './refusals.js';
import type { Warnings } from './warnings.js';

const CONTROL_CHARACTER = /(?!\s)\p{Cc}/u;

export function checkLength(text: string, row: number): void {
  if (isLongerThan(text, LIMITS.text.value)) throw rowPastLimit(row, 'text', text);
}

export function checkStorable(field: Field): void {
  if (field.text.includes('\0')) throw badField(field, 'nulCharacter');
  if (!field.text.isWellFormed()) throw badField(field, 'unpairedSurrogate');
}

/** Refuses a name that cannot be stored, or that was damaged on its way into the file. */
export function checkName(field: Field, warnings: Pick<Warnings, 'count'>): void {
  const { text, row } = field;
  checkStorable(field);
  if (CONTROL_CHARACTER.test(text)) throw badField(field, 'controlCharacter');
  if (text.includes('\ufffd')) {
    throw badField(field, 'undecodable');
  }
  if (/[\r\n]/.test(text) && /[,;\t|]/.test(text)) {
    throw badField(field, 'severalRowsInCell');
  }
  if (/^\d([.,]\d+)?E\+\d\d$/.test(text)) {
    throw badField(field, 'shortenedNumber');
  }
  if (/Ã[\u00a0-\u00bf]|â€/.test(text)) warnings.count('garbled', row);
}

/** A string cut from a longer one keeps all of that one in memory. A copy does not. */
export const detached = (text: string) => Buffer.from(text).toString();
