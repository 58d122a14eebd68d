import { badField, valueFieldAt } from '../../../files/field.js';
import { detached } from '../../../files/names.js';
import { badRow } from '../../../files/refusals.js';
import type { Row } from '../../../files/sheet.js';
import { isUnlimited } from '../../../files/vocabulary.js';
import { BoundedMap } from './bounded-map.js';
import type { Header } from './headers.js';
import { checkedName } from './names.js';
import type { Reading } from './reading.js';
import { periodOf } from './row-labels.js';
import { Schedules, type DateCell } from './schedule.js';
import type { State } from './states.js';
import type { FileBid, FileCampaign } from './types.js';

const STATUSES = { enabled: 'ACTIVE', unknown: 'PAUSED', paused: 'PAUSED', removed: 'ARCHIVED' } as const;

const TERM_NAMES = {
  dailyBudgetMicros: 'daily budget',
  lifetimeBudgetMicros: 'lifetime budget',
  startDay: 'start date',
  endDay: 'end date',
};

interface Entry {
  campaign: FileCampaign;
  statuses: Set<FileCampaign['status']>;
  hasBid?: boolean;
  hasLiveBid?: boolean;
}

/** Rows may disagree where two campaigns have had one name. Its status is then left alone: each bid has its own. */
function statusOf({ statuses, hasBid, hasLiveBid }: Entry): FileCampaign['status'] {
  const standing = [...statuses].filter((status) => status !== 'ARCHIVED');
  if (standing.length === 0) return statuses.has('ARCHIVED') && !hasBid ? 'ARCHIVED' : undefined;
  const [status] = standing;
  return standing.length > 1 || (status === 'PAUSED' && hasLiveBid) ? undefined : status;
}

function onlyDayOf({ text, days }: DateCell, row: number): string {
  const [day, other] = days;
  if (!day) throw badRow(row, 'notADate', { value: text });
  if (other) throw badRow(row, 'ambiguousDate', { value: text, day, otherDay: other });
  return day;
}

function setTerm<Term extends keyof typeof TERM_NAMES>(
  campaign: FileCampaign,
  term: Term,
  value: FileCampaign[Term],
  row: number,
) {
  campaign[term] ??= value;
  if (campaign[term] === value) return;
  throw badRow(row, 'conflictingCampaignTerms', { campaign: campaign.name, term: TERM_NAMES[term] });
}

/** The campaigns of a file. A budget or date may stand on any of a campaign's rows, as long as they agree. */
export class CampaignSet {
  private readonly entries = new BoundedMap<Entry>();
  private readonly schedules: Schedules;

  constructor(private readonly reading: Reading) {
    this.schedules = new Schedules(reading);
  }

  add(advertiser: string, name: string, state: State | undefined, row: number): FileCampaign {
    const key = `${advertiser}\0${name}`;
    let entry = this.entries.get(key);
    if (!entry) {
      checkedName({ label: 'campaign', text: name, row }, this.reading);
      const campaign = { advertiser: detached(advertiser), name: detached(name), row };
      entry = this.entries.put(key, { campaign, statuses: new Set() }, row, name);
    }
    if (state) entry.statuses.add(STATUSES[state]);
    return entry.campaign;
  }

  readTerms(row: Row, campaign: FileCampaign | undefined, isOwnRow: boolean): void {
    for (const header of this.reading.columns.campaignBudgets) this.readBudget(row, header, campaign);
    if (!campaign) return;
    const { start, end } = this.schedules.of(row, isOwnRow ? 'both' : 'campaign');
    if (start) setTerm(campaign, 'startDay', onlyDayOf(start, row.number), row.number);
    if (end) setTerm(campaign, 'endDay', onlyDayOf(end, row.number), row.number);
    const { startDay, endDay, name } = campaign;
    if ((start ?? end) && startDay && endDay && endDay < startDay)
      throw badRow(row.number, 'endsBeforeStart', { campaign: name });
  }

  /** Settles each campaign's status, and with it which of the bids wait only for their campaign. */
  list(bids: FileBid[]): FileCampaign[] {
    const entryOf = ({ advertiser, campaign }: FileBid) => campaign && this.entries.get(`${advertiser}\0${campaign}`);
    for (const bid of bids) {
      const entry = entryOf(bid);
      if (!entry) continue;
      entry.hasBid = true;
      entry.hasLiveBid ||= bid.status !== 'PAUSED';
    }
    for (const entry of this.entries.values()) {
      const status = statusOf(entry);
      if (status) entry.campaign.status = status;
    }
    for (const bid of bids.filter(({ isPausedByCampaign }) => isPausedByCampaign)) {
      const entry = entryOf(bid);
      if (!entry || entry.campaign.status !== 'PAUSED') delete bid.isPausedByCampaign;
    }
    return [...this.entries.values()].map(({ campaign }) => campaign);
  }

  private readBudget(row: Row, header: Header, campaign: FileCampaign | undefined): void {
    const { columns, dialect, options, amounts, warnings } = this.reading;
    const budget = valueFieldAt(row, header.index, 'budget');
    if (!budget) return;
    if (isUnlimited(budget.text)) return warnings.count('unlimitedBudget', row.number);
    if (!campaign) throw badField(budget, 'budgetWithoutCampaign');
    const period = periodOf(row, header, columns.budgetPeriod) ?? options.budgetPeriod ?? dialect.budgetPeriod;
    if (period === 'MONTH' || period === 'AUCTION') throw badField(budget, 'campaignBudgetPeriod');
    if (!period && campaign.lifetimeBudgetMicros === undefined) warnings.count('lifetimeBudget', row.number);
    const term = period === 'DAY' ? 'dailyBudgetMicros' : 'lifetimeBudgetMicros';
    setTerm(campaign, term, amounts.micros(budget, 'amount'), row.number);
  }
}
