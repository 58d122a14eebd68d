import { badField, type Field } from '../../../files/field.js';
import { textOf, type Row } from '../../../files/sheet.js';
import { isTotalLabel } from '../../../files/vocabulary.js';
import type { Header } from './headers.js';
import type { Reading } from './reading.js';

const SUBTOTAL_LABEL = /\S (total|ergebnis)$/i;
const COUNT = /^\d+( \w+)?$/;

/** For a row without a keyword, where a label can mean nothing else unless it stands in one of the `ignored` columns. */
export const hasTotalLabel = ({ cells }: Row, ignored: (Header | undefined)[]) =>
  cells.some((cell, index) => {
    const text = textOf(cell);
    return (isTotalLabel(text) || SUBTOTAL_LABEL.test(text)) && !ignored.some((header) => header?.index === index);
  });

/** Tells total rows from bids, given that "Total" is also a keyword and a company. */
export class Totals {
  private allMicros = 0n;
  private sectionMicros = 0n;

  constructor(private readonly reading: Reading) {}

  add(micros: bigint): void {
    this.allMicros += micros;
    this.sectionMicros += micros;
  }

  /** For a row with a keyword but no match type. */
  isTotal(row: Row, keyword: Field, micros: bigint | undefined): boolean {
    const { columns, warnings } = this.reading;
    const advertiser = columns.advertiser && textOf(row.cells[columns.advertiser.index]);
    if (!isTotalLabel(keyword.text)) {
      return COUNT.test(keyword.text) && isTotalLabel(advertiser ?? '') && (!micros || this.closesSection(micros));
    }
    if (!micros || this.closesSection(micros) || advertiser === '') return true;
    if (advertiser === undefined) {
      throw badField(keyword, 'keywordOrTotal');
    }
    warnings.count('totalAsKeyword', row.number);
    return false;
  }

  /** Whether the amount is the sum of all the bids so far, or of those since the last total. */
  private closesSection(micros: bigint): boolean {
    const closes = micros === this.allMicros || micros === this.sectionMicros;
    if (closes) this.sectionMicros = 0n;
    return closes;
  }
}
