import { CandorError } from '../../../core/errors.js';
import { textAt, type Field } from '../../../files/field.js';
import { scanRows } from '../../../files/scan-rows.js';
import type { Row } from '../../../files/sheet.js';
import { BoundedMap } from './bounded-map.js';
import { hasColumn, textFor } from './columns.js';
import { ParentIndex, type Level, type Parent } from './parent-index.js';
import { ParentNames } from './parent-names.js';
import { hasAdGroup, isRealId, Places, type Place } from './places.js';
import type { Reading } from './reading.js';
import { kindOf, statedKindOf, withoutNAs } from './row-kinds.js';
import { parentBidIn } from './row-labels.js';
import { isUnreadable, mayBeOutside, Schedules, type Schedule } from './schedule.js';
import { isStopped, statesOf, worstOf, type State, type States } from './states.js';

/** A row's campaign and ad group, with all that the file says about them anywhere. */
export interface Ancestry {
  /** The name, or failing that the id. */
  campaign?: string;
  /** These tell campaigns and ad groups apart, and are empty if the row has none. */
  campaignKey: string;
  adGroupKey: string;
  campaignState?: State;
  adGroupState?: State;
  defaultBid?: Field | 'auto';
}

const newIndexes = () => ({ campaign: new ParentIndex('campaign'), adGroup: new ParentIndex('adGroup') });

function withCampaignOf(parent: Parent | undefined, place: Place): Place {
  if (!parent) return place;
  const { campaign = parent.place.campaign, campaignId = parent.place.campaignId } = place;
  return { ...place, campaign, campaignId };
}

/** The campaigns, ad groups and lists of a file. A parent's row may stand below its keywords, so it is read first. */
export class Hierarchy {
  readonly names = new ParentNames();
  /** From the parents' own rows. */
  private readonly rows = newIndexes();
  /** From columns such as "Campaign status" on other rows, for the rows that leave them blank. */
  private readonly mentions = newIndexes();
  private readonly listUsers = new BoundedMap<Place[]>();
  private readonly schedules: Schedules;
  private readonly today: string;

  private constructor(private readonly reading: Reading) {
    this.schedules = new Schedules(reading);
    this.today = reading.options.today ?? new Date().toISOString().slice(0, 10);
  }

  static async read(reading: Reading): Promise<Hierarchy> {
    const { table, columns } = reading;
    const hierarchy = new Hierarchy(reading);
    if (!columns.hasParents) return hierarchy;
    const places = new Places(reading, hierarchy.names);
    await scanRows(table, (row) => {
      try {
        hierarchy.learn(withoutNAs(row, reading), places);
      } catch (error) {
        // The reading of the rows meets the same fault, and lists it among the others.
        if (!(error instanceof CandorError)) throw error;
      }
    });
    return hierarchy;
  }

  ancestryOf(stated: Place, states: States): Ancestry {
    // One row may name a campaign that another gives by id. Its own row, and its ad group's, join the two.
    const inCampaign = withCampaignOf(this.rows.campaign.find(stated), stated);
    const adGroup = this.rows.adGroup.find(inCampaign);
    const place = withCampaignOf(adGroup, inCampaign);
    const campaign = this.rows.campaign.find(place);
    const campaignKey = place.campaign ?? campaign?.place.campaign ?? place.campaignId ?? '';
    const mentioned = (level: Level) => states[level] ?? this.mentions[level].find(place)?.state;
    return {
      campaign: campaignKey !== '' && isRealId(campaignKey) ? campaignKey : undefined,
      campaignKey,
      adGroupKey: place.adGroup ?? adGroup?.place.adGroup ?? place.adGroupId ?? '',
      campaignState: worstOf(campaign?.state, mentioned('campaign')),
      adGroupState: worstOf(adGroup?.state, mentioned('adGroup')),
      defaultBid: adGroup?.defaultBid ?? campaign?.defaultBid,
    };
  }

  /** The campaigns that use a list of negative keywords. */
  usersOf({ owner, list }: Place): Place[] {
    return this.listUsers.get(`${owner}\0${list}`) ?? [];
  }

  /** What a row's columns say. A campaign's dates count too, unless the campaign is made and keeps them. */
  statesIn(row: Row): States {
    const states = statesOf(row, this.reading.columns);
    const byDates = this.reading.options.campaigns ? undefined : this.stateBy(this.schedules.of(row, 'campaign'));
    if (byDates) states.campaign = worstOf(states.campaign, byDates);
    return states;
  }

  private learn(row: Row, places: Places): void {
    const kind = kindOf(row, this.reading);
    if (kind === 'header' || kind === 'total' || kind === 'bare') return;
    const { columns } = this.reading;
    if (kind === 'keyword' && !hasColumn(columns, 'campaignStatus', 'adGroupStatus')) return;
    const place = places.of(row, kind);
    const states = this.statesIn(row);
    if (kind === 'campaign' || kind === 'adGroup') this.addParent(row, kind, place, states);
    if (kind === 'other' && isStopped(states.own)) this.pauseIfMayBeParent(row, place);
    if (kind === 'listLink' && states.own !== 'removed') this.addListUser(row, place);

    // A status such as "Campaign removed" is left to its own row: a later campaign may have taken the same name.
    if (textFor(row, columns, 'campaignStatus'))
      this.mentions.campaign.add({ place, state: states.campaign }, row.number);
    if (textFor(row, columns, 'adGroupStatus') && hasAdGroup(place)) {
      this.mentions.adGroup.add({ place, state: states.adGroup }, row.number);
    }
  }

  private addParent(row: Row, level: Level, place: Place, states: States): void {
    const { columns, options, warnings } = this.reading;
    const keepsDates = level === 'campaign' && options.campaigns;
    const schedule = keepsDates ? {} : this.schedules.of(row, 'own');
    if (isUnreadable(schedule)) warnings.count('unreadableDate', row.number);
    const state = worstOf(states.own, states[level], this.stateBy(schedule));
    this.rows[level].add({ place, state, defaultBid: parentBidIn(row, columns) }, row.number);
  }

  /** Without a column for its type or its parent's status, a stopped ad cannot be told from a stopped ad group. */
  private pauseIfMayBeParent(row: Row, place: Place): void {
    const { columns } = this.reading;
    const level = hasAdGroup(place) ? 'adGroup' : 'campaign';
    const isClearlyOther = statedKindOf(row, this.reading) ?? textAt(row, columns.keyword.index);
    if (isClearlyOther || hasColumn(columns, `${level}Status`) || !textFor(row, columns, 'status')) return;
    this.rows[level].add({ place, state: 'paused' }, row.number);
  }

  private addListUser(row: Row, place: Place): void {
    const key = `${place.owner}\0${place.list}`;
    (this.listUsers.get(key) ?? this.listUsers.put(key, [], row.number, place.list ?? '')).push(place);
  }

  private stateBy(schedule: Schedule): State | undefined {
    return isUnreadable(schedule) || mayBeOutside(schedule, this.today) ? 'paused' : undefined;
  }
}
