import { badField, fieldAt, valueFieldAt } from '../../../files/field.js';
import { badRow } from '../../../files/refusals.js';
import type { Row } from '../../../files/sheet.js';
import { isUnlimited } from '../../../files/vocabulary.js';
import { AdvertiserSet } from './advertiser-set.js';
import { checkedName, nameAt } from './names.js';
import type { Reading } from './reading.js';
import { periodOf } from './row-labels.js';
import type { FileAdvertiser } from './types.js';

/** Reads whose a row is, and the terms that it gives her. */
export class AdvertiserReader {
  private readonly advertisers = new AdvertiserSet();
  private account?: string;

  constructor(private readonly reading: Reading) {}

  /** Lists an advertiser, who is then made if she does not exist. Returns the one copy of her name. */
  enlist(name: string, row: number): string {
    return this.advertisers.named(name, row).name;
  }

  list(): FileAdvertiser[] {
    return this.advertisers.list();
  }

  /** Reads the row's allowance and budget, and returns whether it has either. */
  readTerms(row: Row): boolean {
    const { columns, options, amounts, warnings } = this.reading;
    const allowance = valueFieldAt(row, columns.allowance?.index, 'allowance');
    if (allowance) {
      const amountMicros = isUnlimited(allowance.text) ? null : amounts.micros(allowance, 'amount');
      const period = periodOf(row, columns.allowance, columns.allowancePeriod) ?? options.allowancePeriod ?? 'AUCTION';
      this.advertisers.set(this.nameIn(row), 'allowance', { amountMicros, period }, row.number);
    }
    const budget = valueFieldAt(row, columns.budget?.index, 'budget');
    if (budget && isUnlimited(budget.text)) warnings.count('unlimitedBudget', row.number);
    else if (budget) {
      const period = periodOf(row, columns.budget, columns.budgetPeriod) ?? options.budgetPeriod;
      if (period === 'AUCTION') throw badField(budget, 'budgetPerAuction');
      const value = { amountMicros: amounts.micros(budget, 'amount'), period: period ?? 'LIFETIME' };
      const isNew = this.advertisers.set(this.nameIn(row), 'budget', value, row.number);
      if (isNew && !period) warnings.count('lifetimeBudget', row.number);
    }
    return Boolean(allowance ?? budget);
  }

  nameIn(row: Row): string {
    const { columns, options } = this.reading;
    const single = options.singleAdvertiser?.trim();
    const named = nameAt(row, columns.advertiser, 'advertiser', this.reading);
    if (single === undefined) {
      if (!named) throw badRow(row.number, 'noAdvertiser');
      return checkedName(named, this.reading);
    }
    if (named && named.text !== single) {
      throw badField(named, 'otherAdvertiser', { advertiser: single });
    }
    const account = fieldAt(row, columns.account?.index, 'account');
    this.account ??= account?.text;
    if (account && account.text !== this.account) {
      throw badField(account, 'secondAccount');
    }
    return single;
  }
}
