import { badField, textAt, valueFieldAt, type Field } from '../../../files/field.js';
import { hasContent, type Row } from '../../../files/sheet.js';
import { checkWidth } from '../../../files/table-checks.js';
import { AdvertiserReader } from './advertiser-reader.js';
import { CampaignSet } from './campaign-set.js';
import { hasColumn } from './columns.js';
import type { RowKind } from './dialect.js';
import type { Ancestry, Hierarchy } from './hierarchy.js';
import { KeywordReader } from './keyword-reader.js';
import { readKeyword } from './keywords.js';
import { nameAt } from './names.js';
import { campaignScopeOf, NegativeReader, scopeOf, type Setting } from './negative-reader.js';
import { Places, type Place } from './places.js';
import type { Reading } from './reading.js';
import { kindOf, statedKindOf, withoutNAs } from './row-kinds.js';
import { bidIn, matchTypeOf, parentBidIn } from './row-labels.js';
import type { States } from './states.js';
import { Totals } from './totals.js';
import type { BidFile } from './types.js';

/** A row, with what the file says about it and its parents. */
interface PlacedRow {
  row: Row;
  kind: RowKind;
  place: Place;
  states: States;
  ancestry: Ancestry;
}

/** Takes the rows below the header one at a time, and hands each to the reader of its kind. */
export class RowReader {
  private readonly places: Places;
  private readonly totals: Totals;
  private readonly advertisers: AdvertiserReader;
  private readonly campaigns: CampaignSet;
  private readonly negatives: NegativeReader;
  private readonly keywords: KeywordReader;

  constructor(
    private readonly reading: Reading,
    private readonly hierarchy: Hierarchy,
  ) {
    this.places = new Places(reading, hierarchy.names);
    this.totals = new Totals(reading);
    this.advertisers = new AdvertiserReader(reading);
    this.campaigns = new CampaignSet(reading);
    this.negatives = new NegativeReader(reading);
    this.keywords = new KeywordReader(reading, this.advertisers, this.negatives);
    this.negatives.readTitles();
  }

  read(written: Row): void {
    const { warnings } = this.reading;
    const row = withoutNAs(written, this.reading);
    const kind = kindOf(row, this.reading);
    if (kind === 'header') return;
    if (kind === 'total') return warnings.count('total', row.number);
    this.check(row);
    if (kind === 'bare' || kind === 'other') return this.readWithoutKeyword(row, kind);

    const place = this.places.of(row, kind);
    const states = this.hierarchy.statesIn(row);
    const placed = { row, kind, place, states, ancestry: this.hierarchy.ancestryOf(place, states) };
    if (kind === 'keyword') this.readKeywordRow(placed);
    else if (kind === 'campaign' || kind === 'adGroup') this.readParentRow(placed);
    else if (kind !== 'listLink') this.readNegativeRow(placed);
  }

  result(): BidFile {
    const { bids: bidSet } = this.keywords;
    const bids = bidSet.list();
    const negatives = this.negatives.list();
    const campaigns = this.campaigns.list(bids);
    const made = [
      ...negatives.filter(({ action }) => action === 'ADD'),
      ...campaigns.filter(({ status }) => status !== 'ARCHIVED'),
    ];
    for (const { advertiser, row } of made) this.advertisers.enlist(advertiser, row);
    return {
      bids,
      removed: bidSet.listWithoutBid('remove'),
      pausedWithoutBid: bidSet.listWithoutBid('pause'),
      negatives,
      campaigns,
      advertisers: this.advertisers.list(),
      warnings: this.reading.warnings.list(),
    };
  }

  private check(row: Row): void {
    const { table, columns, currency, warnings } = this.reading;
    checkWidth(table, columns.numbers, row);
    if (row.hidden) warnings.count('hidden', row.number);
    const code = valueFieldAt(row, columns.currency?.index, 'currency')?.text;
    if (code) currency.check(code, textAt(row, columns.bid?.index) ?? code, row.number);
  }

  private readKeywordRow(placed: PlacedRow): void {
    const { columns, amounts, warnings } = this.reading;
    const { row, states, ancestry } = placed;
    const field = nameAt(row, columns.keyword, 'keyword', this.reading);
    const matchType = matchTypeOf(row, columns);
    const bid = bidIn(row, [columns.bid]);
    const amount = typeof bid === 'object' ? amounts.micros(bid, 'bid') : undefined;
    if (field && !matchType && this.totals.isTotal(row, field, amount)) return warnings.count('total', row.number);
    this.totals.add(amount ?? 0n);
    this.advertisers.readTerms(row);
    this.readSurroundings(placed);
    this.keywords.read({
      row,
      field,
      matchType,
      ownState: states.own,
      ancestry,
      micros: bid === 'auto' ? bid : amount,
    });
  }

  private readNegativeRow(placed: PlacedRow): void {
    const { row, kind, place, states, ancestry } = placed;
    const keyword = readKeyword(this.keywordIn(row), matchTypeOf(row, this.reading.columns), this.reading);
    this.readSurroundings(placed);
    if (kind !== 'listNegative') {
      const scope = kind === 'campaignNegative' ? campaignScopeOf(ancestry) : scopeOf(ancestry);
      return this.negatives.add(keyword, this.settingOf(row, ancestry), scope, states.own);
    }
    const users = this.hierarchy.usersOf(place).map((user) => this.hierarchy.ancestryOf(user, {}));
    if (users.length === 0) this.reading.warnings.count('idleNegative', row.number);
    for (const user of users) {
      this.listCampaign(row, user);
      this.negatives.add(keyword, this.settingOf(row, user), campaignScopeOf(user), states.own);
    }
  }

  private readParentRow(placed: PlacedRow): void {
    const { row, kind } = placed;
    // The hierarchy has passed over a parent whose bid is unusable, and so over its status. This refuses the row.
    parentBidIn(row, this.reading.columns);
    // A lone cell may be a footer. If it is a campaign, its keywords will list it.
    if (row.cells.filter(hasContent).length === 1) return this.reading.warnings.count('noKeyword', row.number);
    if (!this.isPlatformRecord(row)) {
      if (kind === 'campaign') this.refuseStrayBid(row);
      this.advertisers.readTerms(row);
    }
    this.readSurroundings(placed);
  }

  /** An advertiser's terms, a footer, or a record of a bulk export such as an ad. */
  private readWithoutKeyword(row: Row, kind: 'bare' | 'other'): void {
    const { columns, warnings } = this.reading;
    if (kind === 'other' && textAt(row, columns.keyword.index)) return warnings.count('otherRecord', row.number);
    const place = this.places.of(row, 'other');
    this.negatives.readColumns(row, () => this.settingOf(row, this.hierarchy.ancestryOf(place, {})));
    if (this.isPlatformRecord(row)) return warnings.count('noKeyword', row.number);
    this.refuseStrayBid(row);
    if (kind === 'bare') this.campaigns.readTerms(row, undefined, false);
    if (!this.advertisers.readTerms(row)) warnings.count('noKeyword', row.number);
  }

  /** What any row may say beside its subject: its campaign's terms, and lists of negative keywords. */
  private readSurroundings({ row, kind, states, ancestry }: PlacedRow): void {
    if (Object.values(states).includes('unknown')) this.reading.warnings.count('unknownStatus', row.number);
    const campaign = this.listCampaign(row, ancestry);
    const givesTerms = (kind === 'campaign' || kind === 'keyword') && ancestry.campaignState !== 'removed';
    if (givesTerms) this.campaigns.readTerms(row, campaign, kind === 'campaign');
    this.negatives.readColumns(row, () => this.settingOf(row, ancestry));
  }

  private listCampaign(row: Row, { campaign, campaignState }: Ancestry) {
    if (!this.reading.options.campaigns || campaign === undefined) return undefined;
    return this.campaigns.add(this.advertisers.nameIn(row), campaign, campaignState, row.number);
  }

  /** Whether a row without a keyword is of an export, in which such rows have bids and budgets of their own. */
  private isPlatformRecord(row: Row): boolean {
    const { columns } = this.reading;
    const isTyped = (statedKindOf(row, this.reading) ?? 'keyword') !== 'keyword';
    const isAboutParent = /campaign|ad ?group|account/i.test(textAt(row, columns.rowType?.index) ?? '');
    return isTyped || isAboutParent || (hasColumn(columns, 'campaign') && !columns.advertiser);
  }

  private refuseStrayBid(row: Row): void {
    const bid = bidIn(row, [this.reading.columns.bid]);
    if (typeof bid === 'object' && /\d/.test(bid.text)) throw badField(bid, 'bidWithoutKeyword');
  }

  /** For a row whose kind has one. */
  private keywordIn(row: Row): Field {
    return nameAt(row, this.reading.columns.keyword, 'keyword', this.reading)!;
  }

  private settingOf(row: Row, ancestry: Ancestry): Setting {
    return { ancestry, advertiser: this.advertisers.nameIn(row), row: row.number };
  }
}
