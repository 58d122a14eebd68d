import { LIMITS } from '../../../core/limits.js';
import { textAt, type Field } from '../../../files/field.js';
import { detached } from '../../../files/names.js';
import { rowPastLimit } from '../../../files/refusals.js';
import { FinalRefusal } from '../../../files/scan-rows.js';
import { textOf, type Row } from '../../../files/sheet.js';
import { fileWarning } from '../../../files/warnings.js';
import { isUnset } from '../../../files/vocabulary.js';
import { columnsFor } from './columns.js';
import { roleOf } from './headers.js';
import type { Ancestry } from './hierarchy.js';
import { minusWordsOf, readKeywordList, type Keyword } from './keywords.js';
import { NegativeSet, type Scope } from './negative-set.js';
import type { Reading } from './reading.js';
import { isStopped, type State } from './states.js';
import type { FileKeyword, FileNegative } from './types.js';

/** Whose a row is, and where it stands. */
export interface Setting {
  advertiser: string;
  ancestry: Ancestry;
  row: number;
}

const LIST_COLUMNS = [
  ['negatives', scopeOf],
  ['campaignNegatives', campaignScopeOf],
] as const;

export function campaignScopeOf({ campaignKey }: Ancestry): Scope {
  return [campaignKey];
}

/** The narrowest thing that a row names. */
export function scopeOf({ campaignKey, adGroupKey }: Ancestry): Scope {
  if (adGroupKey !== '') return [campaignKey, adGroupKey];
  return campaignKey === '' ? [] : [campaignKey];
}

/** Reads negative keywords wherever files put them: in rows, in columns, in titles and after keywords. */
export class NegativeReader {
  private readonly negatives: NegativeSet;
  /** By column. Exports repeat an ad group's list on each of its rows. */
  private readonly lastLists = new Map<number, string>();
  private count = 0;

  constructor(private readonly reading: Reading) {
    this.negatives = new NegativeSet(reading);
  }

  /** One that is paused does not apply, and so is removed. */
  add({ keyword, spelling, matchType }: Keyword, setting: Setting, scope: Scope, ownState?: State): void {
    const { dialect, options, warnings } = this.reading;
    // A shared list gives each of its keywords to each of its campaigns, so a small file can make very many.
    if (++this.count > LIMITS.importBids.value)
      throw new FinalRefusal(rowPastLimit(setting.row, 'importBids', keyword));
    const campaign = options.campaigns && scope.length > 0 ? setting.ancestry.campaign : undefined;
    if (this.isIdle(setting.ancestry, scope, campaign)) return warnings.count('idleNegative', setting.row);
    const negative: FileKeyword = {
      advertiser: detached(setting.advertiser),
      ...(campaign !== undefined && { campaign }),
      keyword,
      spelling,
      matchType: matchType ?? dialect.unmarked ?? 'PHRASE',
      row: setting.row,
    };
    this.negatives.add(negative, scope, ownState === 'paused' || ownState === 'removed' ? 'REMOVE' : 'ADD');
  }

  /** Takes note of a keyword that runs, or will once its campaign does, and reads the minus-words in its cell. */
  readKeyword(field: Field, keyword: FileKeyword, setting: Setting): void {
    const { columns, dialect } = this.reading;
    if (!columns.hasParents && !dialect.hasOperators) return;
    const scope = [setting.ancestry.campaignKey, setting.ancestry.adGroupKey, keyword.keyword];
    this.negatives.protect(keyword, scope);
    for (const minusWord of minusWordsOf(field, this.reading)) this.add(minusWord, setting, scope);
  }

  readColumns(row: Row, settingOf: () => Setting): void {
    for (const [role, scopeFor] of LIST_COLUMNS) {
      for (const { index } of columnsFor(this.reading.columns, role)) {
        const text = textAt(row, index);
        if (text === undefined || isUnset(text)) continue;
        const setting = settingOf();
        const scope = scopeFor(setting.ancestry);
        const list = [setting.advertiser, ...scope, text].join('\0');
        if (this.lastLists.get(index) === list) continue;
        this.lastLists.set(index, list);
        for (const keyword of readKeywordList(text, row.number, this.reading)) this.add(keyword, setting, scope);
      }
    }
  }

  /** A sheet of one campaign may give its negative keywords above the header, after a label. */
  readTitles(): void {
    const { table, dialect, options, warnings } = this.reading;
    for (const { number: row, cells } of table.titleRows) {
      const texts = Array.from(cells, textOf).filter(Boolean);
      const labelAt = texts.findIndex((text) => roleOf(text, dialect) === 'campaignNegatives');
      const list = labelAt < 0 ? undefined : texts[labelAt + 1];
      if (list === undefined || list.endsWith(':')) continue;
      const advertiser = options.singleAdvertiser?.trim();
      if (advertiser === undefined) return warnings.note(fileWarning('negativesWithoutAdvertiser', { row }));
      const setting = { advertiser, row, ancestry: { campaignKey: '', adGroupKey: '' } };
      for (const keyword of readKeywordList(list, row, this.reading))
        this.add(keyword, setting, campaignScopeOf(setting.ancestry));
    }
  }

  list(): FileNegative[] {
    return this.negatives.list();
  }

  /** Whether it belongs to something that does not run. A paused campaign that is kept can hold its own. */
  private isIdle({ campaignState, adGroupState }: Ancestry, scope: Scope, holder: string | undefined): boolean {
    if (scope.length > 1 && isStopped(adGroupState)) return true;
    return holder === undefined ? isStopped(campaignState) : campaignState === 'removed';
  }
}
