import { MILLION } from '../core/decimal.js';
import { LIMITS, type LimitName } from '../core/limits.js';
import { currencySignIn, type Currency } from './currency.js';
import type { DecimalMarks } from './decimal-marks.js';
import { badField, type Field } from './field.js';
import { millionthsWithoutNoise } from './numerals.js';
import { rowPastLimit } from './refusals.js';

const LONGEST_NUMBER = 64;

/** What stands before a numeral, the numeral, and what stands after it. The point of "Rs." belongs to the sign. */
const SIGNED_NUMERAL = /^['+]?(\p{L}+\.|[^\d.,]*)\s*([.,]?\d.*?|)(?:[.,][-–]+)?(?<=[\d.,–-])\s*([^\d.,]\D*)?$/u;

/** Parts a numeral from the signs around it. The numeral is empty if the text has none. */
export function splitNumber(text: string): { numeral: string; signs: string[] } {
  if (text.length > LONGEST_NUMBER) return { numeral: '', signs: [] };
  if (/^[\d.,]+$/.test(text)) return { numeral: text, signs: [] };
  const [, before = '', numeral = '', after = ''] = SIGNED_NUMERAL.exec(text.normalize('NFKC')) ?? [];
  return { numeral, signs: [before.trim(), after.trim()].filter(Boolean) };
}

/** Reads money and fractions as people write them. */
export class Amounts {
  constructor(
    private readonly currency: Currency,
    private readonly marks: DecimalMarks,
  ) {}

  micros(field: Field, limit: LimitName): bigint {
    const { numeral, signs } = this.split(field);
    if (field.number?.isPercentage || signs.includes('%')) throw badField(field, 'percentage');
    for (const sign of signs) {
      if (!this.currency.isWritten(sign) && currencySignIn(sign) !== sign) throw badField(field, 'notANumber');
      this.currency.check(sign, field.text, field.row);
    }
    const micros = this.millionths(field, numeral);
    if (micros > BigInt(LIMITS[limit].value) * BigInt(MILLION)) throw rowPastLimit(field.row, limit, field.text);
    return micros;
  }

  fractionPpm(field: Field): number {
    const { numeral, signs } = this.split(field);
    if (signs.some((sign) => sign !== '%')) throw badField(field, 'notANumber');
    const ppm = Number(this.millionths(field, numeral)) / (signs.length > 0 ? 100 : 1);
    if (ppm > 0 && ppm <= MILLION && Number.isInteger(ppm)) return ppm;
    throw badField(field, 'notAFraction');
  }

  private split(field: Field): { numeral: string; signs: string[] } {
    const { text, number } = field;
    if (text.length > LONGEST_NUMBER) throw badField(field, 'notANumber');
    if (/^[^\d]*[-−(][^\d]*\d/.test(text)) throw badField(field, 'negativeNumber');
    if (number) return { numeral: text, signs: number.currencySign ? [number.currencySign] : [] };
    return splitNumber(text);
  }

  private millionths(field: Field, numeral: string): bigint {
    const decimal = field.number ? numeral : this.marks.read(numeral, field.row);
    const value = millionthsWithoutNoise(decimal ?? '');
    if (value === 'malformed') throw badField(field, 'notANumber');
    if (value === 'too precise') throw badField(field, 'tooPrecise');
    return value;
  }
}
