import type { Field } from '../../../files/field.js';
import { BoundedMap } from './bounded-map.js';
import { hasCampaign, type Place } from './places.js';
import type { State } from './states.js';

export type Level = 'campaign' | 'adGroup';

export interface Parent {
  place: Place;
  state?: State;
  defaultBid?: Field | 'auto';
}

/** The ways to refer to a parent, from the most certain. An ad group's name is unique only within its campaign. */
const REFERENCES: Record<Level, (keyof Place)[][]> = {
  campaign: [['campaignId'], ['campaign']],
  adGroup: [['campaignId', 'adGroupId'], ['adGroupId'], ['campaignId', 'adGroup'], ['campaign', 'adGroup']],
};

/** The keys for those references that a place has every part of. */
const keysOf = (level: Level, place: Place) =>
  REFERENCES[level]
    .filter((parts) => parts.every((part) => place[part] !== undefined))
    .map((parts) => parts.reduce((key, part) => `${key}${part}=${place[part]}\0`, ''));

const nameKeysOf = (level: Level, { adGroup }: Place) =>
  level === 'adGroup' && adGroup !== undefined ? [`adGroup=${adGroup}`] : [];

/** Where rows about one parent disagree, it may be two with one name. Nothing then goes live, or is removed. */
function merged(earlier: Parent, later: Parent): Parent {
  const states = new Set([earlier.state, later.state].filter(Boolean));
  const bids = [earlier.defaultBid, later.defaultBid].filter(Boolean);
  const bidTexts = new Set(bids.map((bid) => (typeof bid === 'object' ? bid.text : bid)));
  return {
    place: earlier.place,
    state: states.size > 1 ? 'paused' : (earlier.state ?? later.state),
    defaultBid: bidTexts.size > 1 ? 'auto' : bids[0],
  };
}

/** The campaigns or the ad groups of a file, by every id and name with which a row may refer to one. */
export class ParentIndex {
  private readonly parents = new BoundedMap<Parent>();

  constructor(private readonly level: Level) {}

  add(parent: Parent, row: number): void {
    const { place } = parent;
    for (const key of [...keysOf(this.level, place), ...nameKeysOf(this.level, place)]) {
      const ownKey = `${place.owner}\0${key}`;
      const earlier = this.parents.get(ownKey);
      const isNews = !earlier || earlier.state !== parent.state || parent.defaultBid !== undefined;
      if (isNews) this.parents.put(ownKey, earlier ? merged(earlier, parent) : parent, row, place[this.level] ?? '');
    }
  }

  find(place: Place): Parent | undefined {
    if (this.parents.size === 0) return undefined;
    // A parent row may leave its advertiser out.
    const under = (key: string) => this.parents.get(`${place.owner}\0${key}`) ?? this.parents.get(`\0${key}`);
    const certain = keysOf(this.level, place).map(under).find(Boolean);
    if (certain) return certain;
    // An ad group's name is enough where one of the two rows does not name a campaign.
    const [namesake] = nameKeysOf(this.level, place).map(under);
    return namesake && !(hasCampaign(place) && hasCampaign(namesake.place)) ? namesake : undefined;
  }
}
