import { textAt } from '../../../files/field.js';
import type { Row } from '../../../files/sheet.js';
import { columnsFor, textFor } from './columns.js';
import type { RowKind } from './dialect.js';
import { nameAt } from './names.js';
import type { ParentNames } from './parent-names.js';
import type { Reading } from './reading.js';

/** Where a row says that it stands. */
export interface Place {
  /** The text of its advertiser column, or empty. */
  owner: string;
  campaign?: string;
  campaignId?: string;
  adGroup?: string;
  adGroupId?: string;
  list?: string;
}

/** Stands in for the id of a parent row that has neither an id nor a name. No cell can hold it. */
const idOfRow = ({ number }: Row) => `\0${number}`;
export const isRealId = (id: string) => !id.startsWith('\0');

export const hasCampaign = ({ campaign, campaignId }: Place) => (campaign ?? campaignId) !== undefined;
export const hasAdGroup = ({ adGroup, adGroupId }: Place) => (adGroup ?? adGroupId) !== undefined;

function statedPlace(row: Row, kind: RowKind, reading: Reading): Place {
  const { columns, dialect } = reading;
  const campaigns = columnsFor(columns, 'campaign').map((header) => nameAt(row, header, 'campaign', reading));
  const place: Place = {
    owner: textAt(row, columns.advertiser?.index) ?? '',
    campaign: campaigns.find(Boolean)?.text,
    campaignId: textFor(row, columns, 'campaignId'),
    adGroup: textFor(row, columns, 'adGroup'),
    adGroupId: textFor(row, columns, 'adGroupId'),
    list: textFor(row, columns, 'list'),
  };
  const { id, parentId } = dialect.ids?.[kind] ?? {};
  if (id) place[id] ??= textFor(row, columns, 'id');
  if (parentId) place[parentId] ??= textFor(row, columns, 'parentId');
  const isAboveAdGroups = kind === 'campaign' || kind === 'campaignNegative' || kind === 'listLink';
  return isAboveAdGroups ? { ...place, adGroup: undefined, adGroupId: undefined } : place;
}

/** Takes rows in order. One that names no parent belongs to the parent row above it, as in an outline. */
export class Places {
  private above?: Place;

  constructor(
    private readonly reading: Reading,
    private readonly names: ParentNames,
  ) {}

  of(row: Row, kind: RowKind): Place {
    const place = statedPlace(row, kind, this.reading);
    if (!this.reading.dialect.isOwnExport) this.unifyNames(place, row.number);
    if (kind === 'accountNegative' || kind === 'listNegative') return { owner: place.owner, list: place.list };
    if (kind !== 'campaign') this.inherit(place, kind);
    if (kind === 'campaign' && !hasCampaign(place)) place.campaignId = idOfRow(row);
    if (kind === 'adGroup' && !hasAdGroup(place)) place.adGroupId = idOfRow(row);
    if (kind === 'campaign' || kind === 'adGroup') this.above = place;
    return place;
  }

  private unifyNames(place: Place, row: number): void {
    place.campaign &&= this.names.spellingOf('campaign', place.owner, place.campaign, row);
    place.adGroup &&= this.names.spellingOf('adGroup', place.owner, place.adGroup, row);
  }

  private inherit(place: Place, kind: RowKind): void {
    const { above } = this;
    if (!above || (above.owner !== '' && above.owner !== place.owner)) return;
    // An ad group's id leads to its campaign, wherever that stands.
    const isLinkedById = place.adGroupId !== undefined && kind !== 'adGroup';
    if (!hasCampaign(place) && !isLinkedById) {
      place.campaign = above.campaign;
      place.campaignId = above.campaignId;
    }
    const isSameCampaign = place.campaign === above.campaign && place.campaignId === above.campaignId;
    if (kind === 'keyword' && isSameCampaign && !hasAdGroup(place)) {
      place.adGroup = above.adGroup;
      place.adGroupId = above.adGroupId;
    }
  }
}
