import { plainDecimal } from './numerals.js';
import { badRow, show } from './refusals.js';
import type { DecimalMark } from './types.js';

/** A file has one decimal mark. This learns it from the first numeral that can be read in only one way. */
export class DecimalMarks {
  /** The first numeral that came before any clue and could be read in both ways. */
  doubt?: { numeral: string; row: number };
  private evidence = 'decimalMark says';

  constructor(public mark?: DecimalMark) {}

  /**
   * The numeral as a plain decimal, or undefined if it is none. A doubtful one sets `doubt` and is read as the
   * smaller of its values for now: whoever finds `doubt` set must settle the mark and read the file again.
   */
  read(numeral: string, row: number): string | undefined {
    const settled = this.mark && plainDecimal(numeral, this.mark);
    if (settled) return settled;
    const [point, comma] = [plainDecimal(numeral, 'POINT'), plainDecimal(numeral, 'COMMA')];
    if (point === comma) return point;
    if (point && comma) {
      this.doubt ??= { numeral, row };
      return numeral.includes('.') ? point : comma;
    }
    if (this.mark) {
      throw badRow(
        row,
        `${show(numeral)} is no number with a decimal ${this.mark.toLowerCase()}, which is the mark that ` +
          `${this.evidence}. Write every number with the same mark.`,
      );
    }
    this.mark = point ? 'POINT' : 'COMMA';
    this.evidence = `${show(numeral)} in row ${row} shows`;
    return point ?? comma;
  }

  /** Ends the doubt where the file gave a clue or has commas for delimiters. Returns a warning in the second case. */
  settle(delimiter: string | undefined): string | undefined {
    const { doubt } = this;
    this.doubt = undefined;
    if (!doubt || this.mark) return undefined;
    const { numeral, row } = doubt;
    if (delimiter === ',' && numeral.includes('.')) {
      this.mark = 'POINT';
      this.evidence = `${show(numeral)} in row ${row} suggests, unless decimalMark says otherwise`;
      return `${show(numeral)} in row ${row} was read with a decimal point, as commas separate the cells. If the point marks thousands, set decimalMark to COMMA.`;
    }
    const [point, comma] = (['POINT', 'COMMA'] as const).map((mark) => Number(plainDecimal(numeral, mark)));
    throw badRow(
      row,
      `${show(numeral)} is ambiguous, and no other number shows the decimal mark. ` +
        `Set decimalMark to POINT to read it as ${point}, or to COMMA to read it as ${comma}.`,
    );
  }
}
