import { badField, textAt, valueFieldAt, type Field } from '../../../files/field.js';
import { badRow } from '../../../files/refusals.js';
import type { Row } from '../../../files/sheet.js';
import { flagNamed } from '../../../files/vocabulary.js';
import { columnsFor, type Columns } from './columns.js';
import { periodIn, type Header } from './headers.js';
import type { AllowancePeriod, MatchType } from './types.js';
import { isNegative, matchTypeNamed, periodNamed } from './vocabulary.js';

/** What stands beside the match type in "Campaign Negative Exact" and "negativePhrase", or alone as "Keyword". */
const ABOUT_THE_ROW = /campaign|ad ?group|negativ[eao]?|keyword|excluded|[-_ ()]/gi;

function matchTypeIn(field: Field): MatchType | undefined {
  const words = field.text.replace(ABOUT_THE_ROW, '');
  const matchType = matchTypeNamed(words);
  if (!matchType && words !== '') throw badField(field, 'unknownMatchType');
  return matchType;
}

/** What the match type columns say. A column headed just "Type" may hold match types, or kinds of row. */
export function matchTypeOf(row: Row, columns: Columns): MatchType | undefined {
  let stated: MatchType | undefined;
  for (const { index } of columnsFor(columns, 'matchType')) {
    const field = valueFieldAt(row, index, 'match type');
    const matchType = field && matchTypeIn(field);
    if (field && matchType && stated && matchType !== stated)
      throw badField(field, 'conflictingMatchTypes', { stated });
    stated ??= matchType;
  }
  const type = textAt(row, columns.rowType?.index);
  if (stated || !type) return stated;
  return matchTypeNamed(isNegative(type) ? type.replace(ABOUT_THE_ROW, '') : type);
}

/** A flag that repeats its header, as "paused" under "Paused", is set. */
export function flagOf(row: Row, header: Header): boolean | undefined {
  const field = valueFieldAt(row, header.index, `${header.text.toLowerCase()} flag`);
  if (!field) return undefined;
  const flag = flagNamed(field.text);
  if (flag) return flag === 'yes';
  if (header.text.toLowerCase().endsWith(field.text.toLowerCase())) return true;
  throw badField(field, 'notAFlag');
}

/** The period that the file gives for an allowance or budget, in its header or in a column of its own. */
export function periodOf(
  row: Row,
  amounts: Header | undefined,
  periods: Header | undefined,
): AllowancePeriod | undefined {
  const headed = amounts && periodIn(amounts);
  const stated = valueFieldAt(row, periods?.index, 'period');
  if (!stated) return headed;
  const period = periodNamed(stated.text);
  if (!period) throw badField(stated, 'unknownPeriod');
  if (headed && headed !== period) {
    throw badRow(row.number, 'conflictingPeriods', { value: stated.text, column: amounts.text });
  }
  return period;
}

/** The first of these columns in which the row has a bid. "auto" is Google Ads' word for a bid that it sets itself. */
export function bidIn(row: Row, headers: (Header | undefined)[]): Field | 'auto' | undefined {
  const field = headers.map((header) => valueFieldAt(row, header?.index, 'bid')).find(Boolean);
  if (!field) return undefined;
  if (/^auto(matic)?\b/i.test(field.text)) return 'auto';
  field.text = field.text.replace(/ ?\(enhanced\)$/i, '');
  return field;
}

/** The default bid on a campaign's or ad group's own row. */
export const parentBidIn = (row: Row, { defaultBids, bid }: Columns) => bidIn(row, [...defaultBids, bid]);
