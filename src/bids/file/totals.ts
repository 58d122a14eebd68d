import { badField, type Field } from './field.js';
import { textOf, type Row } from './sheet.js';

const TOTAL = '(?:(?:grand |sub-? ?|overall )?totals?|sum|summe|gesamt|gesamtergebnis|totale?|totaal|total général)';
const LABEL = new RegExp(`^${TOTAL}(?:\\s*:.*|\\s[-–—]\\s.*|\\s\\(.*\\))?$`, 'i');
const SUBTOTAL_LABEL = /\S (total|ergebnis)$/i;

export const isTotalLabel = (text: string) => LABEL.test(text);

/** For a row without a keyword, where a label can mean nothing else. */
export const hasTotalLabel = ({ cells }: Row) =>
  cells.map(textOf).some((text) => isTotalLabel(text) || SUBTOTAL_LABEL.test(text));

/** Sums the bids as a spreadsheet would, to tell a total from a bid on the keyword "total". */
export class RunningTotals {
  private all = { micros: 0n, rows: 0 };
  private section = { micros: 0n, rows: 0 };

  add(micros: bigint): void {
    for (const sum of [this.all, this.section]) {
      sum.micros += micros;
      sum.rows++;
    }
  }

  /** Whether the amount is the sum of all the bids so far, or of those since the last total. */
  closesSection(micros: bigint): boolean {
    const closes = [this.all, this.section].some((sum) => sum.rows > 0 && sum.micros === micros);
    if (closes) this.section = { micros: 0n, rows: 0 };
    return closes;
  }
}

export const doubtfulTotal = (keyword: Field) =>
  badField(keyword, 'may be a keyword or the label of a total. Delete the row, or write the keyword in [brackets].');
