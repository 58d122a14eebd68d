import type { CodedMessage } from '../core/errors.js';
import { type DecimalMark, plainDecimal } from './numerals.js';
import { badRow } from './refusals.js';
import { fileWarning } from './warnings.js';

/** Stops a reading at a numeral such as 1,250 that comes before any clue. The rest of the file may have one. */
export class MarkNeeded extends Error {}

interface LastClues {
  delimiter?: string;
  /** Of a currency without fractions, such as the yen. */
  thousandsMark?: string;
  isOwnExport?: boolean;
}

/** A file has one decimal mark. This learns it from the first numeral that can be read in only one way. */
export class DecimalMarks {
  /** Unless the caller stated the mark. */
  private evidence?: { example: string; exampleRow: number };
  private readonly doubts = new Map<'.' | ',', { numeral: string; row: number }>();

  constructor(private mark?: DecimalMark) {}

  get isKnown(): boolean {
    return this.mark !== undefined;
  }

  /** Takes what a numeral shows, while the mark is not known. Returns whether it can be read in both ways. */
  observe(numeral: string, row: number): boolean {
    const [point, comma] = [plainDecimal(numeral, 'POINT'), plainDecimal(numeral, 'COMMA')];
    if (this.mark || point === comma) return false;
    if (point && comma) {
      const written = numeral.includes('.') ? '.' : ',';
      if (!this.doubts.has(written)) this.doubts.set(written, { numeral, row });
      return true;
    }
    this.mark = point ? 'POINT' : 'COMMA';
    this.evidence = { example: numeral, exampleRow: row };
    return false;
  }

  /** The numeral as a plain decimal, or undefined if it is no number under either mark. */
  read(numeral: string, row: number): string | undefined {
    if (!this.mark && this.observe(numeral, row)) throw new MarkNeeded();
    const mark = this.mark ?? 'POINT';
    const decimal = plainDecimal(numeral, mark);
    if (decimal || !plainDecimal(numeral, mark === 'POINT' ? 'COMMA' : 'POINT')) return decimal;
    const values = { value: numeral, mark: mark.toLowerCase() };
    throw this.evidence
      ? badRow(row, 'mixedMarks', { ...values, ...this.evidence })
      : badRow(row, 'notTheStatedMark', values);
  }

  /** For when every numeral has been observed. Returns a warning if the clue that settles it is a weak one. */
  settle({ delimiter, thousandsMark, isOwnExport }: LastClues): CodedMessage | undefined {
    const doubt = this.doubts.get(',') ?? this.doubts.get('.');
    if (this.mark || !doubt) return undefined;
    const { numeral, row } = doubt;
    if (thousandsMark === ',' && !this.doubts.has('.')) {
      this.mark = 'POINT';
      return undefined;
    }
    // Programs write 120 as 120.000, so a point is never taken for thousands.
    if (delimiter === ',' && numeral.includes('.') && (isOwnExport || thousandsMark !== '.')) {
      this.mark = 'POINT';
      return isOwnExport ? undefined : fileWarning('assumedDecimalPoint', { value: numeral, row });
    }
    const readWith = (mark: DecimalMark) => String(Number(plainDecimal(numeral, mark)));
    throw badRow(row, 'ambiguousNumber', {
      value: numeral,
      withPoint: readWith('POINT'),
      withComma: readWith('COMMA'),
    });
  }
}
