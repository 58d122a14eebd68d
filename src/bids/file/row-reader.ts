import { AdvertiserSet } from './advertiser-set.js';
import type { Amounts } from './amounts.js';
import { BidSet } from './bid-set.js';
import type { Columns } from './columns.js';
import type { Currency } from './currency.js';
import { badField, fieldAt, type Field } from './field.js';
import type { Table } from './find-table.js';
import { readKeyword } from './keywords.js';
import { checkLength, checkName } from './names.js';
import { badRow, show } from './refusals.js';
import { matchTypeOf, periodOf, statusOf } from './row-labels.js';
import { textOf, type Row } from './sheet.js';
import { checkWidth } from './table-checks.js';
import { doubtfulTotal, hasTotalLabel, isTotalLabel, RunningTotals } from './totals.js';
import type { BidFile, BidFileOptions, FileBid, MatchType } from './types.js';
import { isUnlimited, isUnset } from './vocabulary.js';
import type { Warnings } from './warnings.js';

export interface Reading {
  table: Table;
  columns: Columns;
  options: BidFileOptions;
  currency: Currency;
  amounts: Amounts;
  warnings: Warnings;
}

/** Takes the rows below the header one at a time, and decides what each one is. */
export class RowReader {
  private readonly advertisers = new AdvertiserSet();
  private readonly totals = new RunningTotals();
  private readonly bids: BidSet;
  private account?: string;

  constructor(private readonly reading: Reading) {
    this.bids = new BidSet(reading.warnings);
  }

  read(row: Row): void {
    const { table, columns, currency, warnings } = this.reading;
    if (this.repeatsHeader(row)) return;
    const keyword = fieldAt(row, columns.keyword.index, 'keyword');
    if (!keyword && hasTotalLabel(row)) return warnings.count('total', row.number);
    checkWidth(table, columns, row);
    if (row.hidden) warnings.count('hidden', row.number);
    const code = fieldAt(row, columns.currency?.index, 'currency')?.text;
    currency.check(code, textOf(row.cells[columns.bid.index]), row.number);
    if (keyword) this.readKeywordRow(row, keyword);
    else this.readOtherRow(row);
  }

  result(): BidFile {
    return { bids: this.bids.list(), advertisers: this.advertisers.list(), warnings: this.reading.warnings.list() };
  }

  private readKeywordRow(row: Row, keyword: Field): void {
    const { columns, amounts, warnings } = this.reading;
    const stated = matchTypeOf(row, columns);
    if (stated === 'negative') return warnings.count('negative', row.number);
    const bid = this.bidField(row);
    const micros = bid && amounts.micros(bid, 'bid');
    if (!stated && this.isTotal(row, keyword, micros)) return warnings.count('total', row.number);
    this.totals.add(micros ?? 0n);
    this.readTerms(row);

    const status = statusOf(row, columns, warnings);
    if (status === 'removed') return warnings.count('removed', row.number);
    if (!stated && /^-[\p{L}["]/u.test(keyword.text)) {
      if (!micros) return warnings.count('negative', row.number);
      throw badField(keyword, 'is written as a negative keyword, but has a bid. Remove the bid, or use [brackets].');
    }
    if (!micros) return warnings.count(bid ? 'zeroBid' : 'noBid', row.number);

    const fileBid = this.bidOf(row, keyword, stated, micros);
    if (status) fileBid.paused = status === 'paused';
    this.bids.add(fileBid);
  }

  private bidOf(row: Row, field: Field, stated: MatchType | undefined, micros: bigint): FileBid {
    const { columns, options, amounts, warnings } = this.reading;
    const { keyword, matchType } = readKeyword(field, stated, warnings);
    if (!matchType && this.hasNeedlessQuotes(row, field)) warnings.count('csvQuotes', row.number);
    const bid: FileBid = {
      advertiser: this.advertisers.named(this.advertiserOf(row), row.number).name,
      keyword,
      matchType: matchType ?? options.defaultMatchType ?? 'EXACT',
      amountMicros: Number(micros),
      row: row.number,
    };
    const quality = amountField(row, columns.quality?.index, 'quality');
    if (quality) bid.qualityPpm = amounts.qualityPpm(quality);
    return bid;
  }

  /** A row without a keyword: an advertiser's terms, a footer, or a campaign or ad group of a bulk export. */
  private readOtherRow(row: Row): void {
    const { columns, warnings } = this.reading;
    const kind = textOf(row.cells[columns.rowType?.index ?? -1]);
    const isOtherRecord =
      /campaign|ad ?group|account/i.test(kind) || (!kind && columns.campaign && !columns.advertiser);
    const bid = isOtherRecord ? undefined : this.bidField(row);
    if (bid && /\d/.test(bid.text)) throw badField(bid, 'has no keyword. Fill it in, or delete the row.');
    if (isOtherRecord || !this.readTerms(row)) warnings.count('noKeyword', row.number);
  }

  /** Reads the row's allowance and budget, and returns whether it has either. */
  private readTerms(row: Row): boolean {
    const { columns, options, amounts, warnings } = this.reading;
    const allowance = amountField(row, columns.allowance?.index, 'allowance');
    if (allowance) {
      const amountMicros = isUnlimited(allowance.text) ? null : amounts.micros(allowance, 'amount');
      const period = periodOf(row, columns, 'allowance') ?? options.allowancePeriod ?? 'AUCTION';
      this.advertisers.set(this.advertiserOf(row), 'allowance', { amountMicros, period }, row.number);
    }
    const budget = amountField(row, columns.budget?.index, 'budget');
    if (budget && isUnlimited(budget.text)) warnings.count('unlimitedBudget', row.number);
    else if (budget) {
      const period = periodOf(row, columns, 'budget') ?? options.budgetPeriod;
      if (period === 'AUCTION') throw badField(budget, 'is for an auction, but must be for a day, month or lifetime.');
      const value = { amountMicros: amounts.micros(budget, 'amount'), period: period ?? 'LIFETIME' };
      const isNew = this.advertisers.set(this.advertiserOf(row), 'budget', value, row.number);
      if (isNew && !period) warnings.count('lifetimeBudget', row.number);
    }
    return Boolean(allowance ?? budget);
  }

  private advertiserOf(row: Row): string {
    const { columns, options, warnings } = this.reading;
    const single = options.singleAdvertiser?.trim();
    const named = fieldAt(row, columns.advertiser?.index, 'advertiser');
    if (single === undefined) {
      if (!named) throw badRow(row.number, 'The advertiser is missing. Name one in every row, without merged cells.');
      checkLength(named.text, row.number);
      checkName(named, warnings);
      return named.text;
    }
    if (named && named.text !== single) {
      throw badField(
        named,
        `is not ${show(single)}, whom advertiserId names. Remove the row, or leave advertiserId out.`,
      );
    }
    const account = fieldAt(row, columns.account?.index, 'account');
    this.account ??= account?.text;
    if (account && account.text !== this.account) {
      throw badField(
        account,
        'is the second in the file, but advertiserId names one advertiser. Leave it out, or split the file.',
      );
    }
    return single;
  }

  private bidField(row: Row): Field | undefined {
    const field = amountField(row, this.reading.columns.bid.index, 'bid');
    // Google Ads marks the bids that it sets itself, and those that it may raise.
    if (!field || /^auto(matic)?\b/i.test(field.text)) return undefined;
    field.text = field.text.replace(/ ?\(enhanced\)$/i, '');
    return field;
  }

  /** For a row with a keyword but no match type. "Total" is also a keyword, and a company. */
  private isTotal(row: Row, keyword: Field, micros: bigint | undefined): boolean {
    const { columns, warnings } = this.reading;
    const advertiser = textOf(row.cells[columns.advertiser?.index ?? -1]);
    if (!isTotalLabel(keyword.text)) {
      const isCount = isTotalLabel(advertiser) && /^\d+( \w+)?$/.test(keyword.text);
      return isCount && (!micros || this.totals.closesSection(micros));
    }
    if (!micros || this.totals.closesSection(micros)) return true;
    if (columns.advertiser && (advertiser === '' || isTotalLabel(advertiser))) return true;
    if (!columns.advertiser) throw doubtfulTotal(keyword);
    warnings.count('totalAsKeyword', row.number);
    return false;
  }

  private repeatsHeader({ cells }: Row): boolean {
    const { table, columns } = this.reading;
    const repeats = ({ index, text }: Table['headers'][number]) =>
      textOf(cells[index]).toLowerCase() === text.toLowerCase();
    return table.headerRow !== undefined && repeats(columns.keyword) && table.headers.every(repeats);
  }

  /** Someone who types "red shoes" into a CSV file means a phrase, but a program that writes it does not. */
  private hasNeedlessQuotes({ raw }: Row, { text }: Field): boolean {
    const { table, columns } = this.reading;
    if (!raw?.includes(`"${text}"`) || text.includes(table.sheet.delimiter ?? '')) return false;
    return !table.headerRow?.raw?.includes(`"${columns.keyword.text}"`);
  }
}

function amountField(row: Row, column: number | undefined, label: string): Field | undefined {
  const field = fieldAt(row, column, label);
  return field && !isUnset(field.text) ? field : undefined;
}
