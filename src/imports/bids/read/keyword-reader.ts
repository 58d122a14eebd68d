import { columnsOfTarget, productTarget } from '../../../bids/bid-target.js';
import { CandorError } from '../../../core/errors.js';
import { badField, valueFieldAt, type Field } from '../../../files/field.js';
import { FinalRefusal } from '../../../files/scan-rows.js';
import type { Row } from '../../../files/sheet.js';
import { parseMarks } from '../../../words/marks.js';
import type { AdvertiserReader } from './advertiser-reader.js';
import { BidSet, type Wish } from './bid-set.js';
import type { Ancestry } from './hierarchy.js';
import { readKeyword } from './keywords.js';
import { productIdIn } from './names.js';
import { scopeOf, type NegativeReader, type Setting } from './negative-reader.js';
import type { Reading } from './reading.js';
import { bidIn } from './row-labels.js';
import { isStopped, worstOf, type State } from './states.js';
import type { FileBid, FileKeyword, MatchType } from './types.js';

/** A row with a keyword that no column calls negative. */
export interface KeywordRow {
  row: Row;
  /** Undefined for a bid on a product itself. */
  field?: Field;
  matchType?: MatchType;
  ownState?: State;
  ancestry: Ancestry;
  /** Of its own cell: undefined if that is empty, and "auto" if the platform sets the bid. */
  micros?: bigint | 'auto';
}

const stateOf = ({ ownState, ancestry }: KeywordRow) =>
  worstOf(ownState, ancestry.adGroupState, ancestry.campaignState);

/** Decides what becomes of a keyword: a bid, live or paused, or the end of one that stands. */
export class KeywordReader {
  readonly bids: BidSet;

  constructor(
    private readonly reading: Reading,
    private readonly advertisers: AdvertiserReader,
    private readonly negatives: NegativeReader,
  ) {
    this.bids = new BidSet(reading.warnings);
  }

  read(given: KeywordRow): void {
    const { dialect, warnings, noBidColumn } = this.reading;
    const { row, field } = given;
    const state = stateOf(given);
    if (field && this.hasMinus(field, given)) return this.readNegative(field, given);
    if (state === 'removed') {
      warnings.count('removed', row.number);
      return this.readWithoutBid(given, 'remove');
    }
    if (noBidColumn && !isStopped(state)) throw new FinalRefusal(noBidColumn);
    const micros = given.micros ?? this.defaultBidOf(given);
    // Platforms write 0 for no bid, but Candor has bids of 0.
    if (typeof micros === 'bigint' && (micros > 0n || dialect.isOwnExport)) return this.readBid(given, micros);
    warnings.count(micros === 0n ? 'zeroBid' : 'noBid', row.number);
    this.readWithoutBid(given, isStopped(state) ? 'pause' : 'keep');
  }

  private hasMinus(field: Field, { matchType }: KeywordRow): boolean {
    if (!field.text.startsWith('-') || (this.reading.dialect.isOwnExport && matchType)) return false;
    const parsed = parseMarks(field.text);
    return 'problem' in parsed || parsed.isNegative;
  }

  private readNegative(field: Field, given: KeywordRow): void {
    const { micros, matchType, ownState, ancestry } = given;
    if (typeof micros === 'bigint' && micros > 0n && ownState !== 'removed') {
      throw badField(field, 'negativeWithBid');
    }
    const keyword = readKeyword({ ...field, text: field.text.slice(1) }, matchType, this.reading);
    this.negatives.add(keyword, this.settingOf(given), scopeOf(ancestry), ownState);
  }

  private defaultBidOf({ row, ancestry }: KeywordRow): bigint | undefined {
    const { columns, amounts, warnings } = this.reading;
    const field = bidIn(row, columns.defaultBids) ?? ancestry.defaultBid;
    if (typeof field !== 'object') return undefined;
    const micros = amounts.micros(field, 'bid');
    if (micros > 0n) warnings.count('defaultBid', row.number);
    return micros;
  }

  private readBid(given: KeywordRow, micros: bigint): void {
    const { columns, options, amounts, warnings } = this.reading;
    const { row, ownState, ancestry } = given;
    const bid: FileBid = Object.assign(this.keywordOf(given), { amountMicros: Number(micros) });
    bid.advertiser = this.advertisers.enlist(bid.advertiser, row.number);
    const quality = valueFieldAt(row, columns.quality?.index, 'quality');
    if (quality) bid.qualityPpm = amounts.fractionPpm(quality);

    if (isStopped(stateOf(given))) {
      bid.status = 'PAUSED';
      if (!isStopped(ownState)) warnings.count('pausedByParent', row.number);
      if (options.campaigns && !isStopped(worstOf(ownState, ancestry.adGroupState))) bid.isPausedByCampaign = true;
    } else if (ownState === 'enabled') bid.status = 'ACTIVE';
    if (given.field && (bid.status !== 'PAUSED' || bid.isPausedByCampaign))
      this.negatives.readKeyword(given.field, bid, this.settingOf(given));
    this.bids.add(bid);
  }

  private readWithoutBid(given: KeywordRow, wish: Wish): void {
    try {
      const keyword = this.keywordOf(given);
      this.bids.addWithoutBid(keyword, wish);
      if (given.field && wish === 'keep') this.negatives.readKeyword(given.field, keyword, this.settingOf(given));
    } catch (error) {
      // The row makes nothing, so its faults are no reason to refuse the file.
      if (!(error instanceof CandorError)) throw error;
      if (wish !== 'keep') this.reading.warnings.count('unreadableStop', given.row.number);
    }
  }

  private keywordOf({ row, field, matchType, ancestry }: KeywordRow): FileKeyword {
    const productId = productIdIn(row, this.reading);
    const {
      keyword,
      spelling,
      matchType: type,
    } = field ? this.wordsOf(row, field, matchType) : { ...columnsOfTarget(productTarget(productId!)), spelling: '' };
    const read: FileKeyword = {
      advertiser: this.advertisers.nameIn(row),
      keyword,
      spelling,
      matchType: type,
      row: row.number,
    };
    if (productId !== undefined) read.productId = productId;
    if (this.reading.options.campaigns && ancestry.campaign !== undefined) read.campaign = ancestry.campaign;
    return read;
  }

  private wordsOf(row: Row, field: Field, stated: MatchType | undefined) {
    const { dialect, options, warnings } = this.reading;
    const { keyword, spelling, matchType } = readKeyword(field, stated, this.reading);
    if (!matchType && this.hasNeedlessQuotes(row, field)) warnings.count('csvQuotes', row.number);
    if (!matchType && !options.defaultMatchType && dialect.unmarked) warnings.count('unmarked', row.number);
    return { keyword, spelling, matchType: matchType ?? options.defaultMatchType ?? 'EXACT' };
  }

  private settingOf({ row, ancestry }: KeywordRow): Setting {
    return { ancestry, advertiser: this.advertisers.nameIn(row), row: row.number };
  }

  /** Someone who types "red shoes" into a CSV file means a phrase, but a program that writes it does not. */
  private hasNeedlessQuotes({ raw }: Row, { text }: Field): boolean {
    const { table, columns } = this.reading;
    if (!raw?.includes(`"${text}"`) || text.includes(table.sheet.delimiter ?? '')) return false;
    return !table.headerRow?.raw?.includes(`"${columns.keyword.text}"`);
  }
}
