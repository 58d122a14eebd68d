import type { ServingStatus } from '../generated/graphql';
import { Badge, Notice, type Tone } from '../ui/Notice';

const SERVING: Record<ServingStatus, [tone: Tone, label: string, why: string]> = {
  SERVING: ['good', 'Running', 'It takes part in auctions.'],
  SERVING_CAPPED: ['warn', 'Running low', 'So little budget or funds are left that bids are lowered to fit.'],
  ADVERTISER_ARCHIVED: ['bad', 'Account closed', 'An admin has archived the advertiser.'],
  ADVERTISER_PAUSED: ['bad', 'Account paused', 'An admin has paused the advertiser.'],
  CAMPAIGN_ARCHIVED: ['plain', 'Campaign archived', 'The campaign is archived.'],
  CAMPAIGN_PAUSED: ['plain', 'Campaign paused', 'Its ads are not shown until it is resumed.'],
  CAMPAIGN_NOT_STARTED: ['plain', 'Not started', 'The campaign’s first day is still to come.'],
  CAMPAIGN_ENDED: ['plain', 'Ended', 'The campaign’s last day has passed.'],
  BLOCKED: ['bad', 'Blocked', 'An admin has blocked it.'],
  BID_ARCHIVED: ['plain', 'Archived', 'The bid is archived.'],
  BID_PAUSED: ['plain', 'Paused', 'The bid is paused.'],
  NO_BIDS: ['warn', 'Nothing to show', 'It has no keyword or product that can run.'],
  NEGATIVE_KEYWORD: ['warn', 'Excluded', 'A negative keyword rules out every search that it matches.'],
  OUT_OF_STOCK: ['warn', 'Out of stock', 'Only what is in stock is promoted.'],
  WITHDRAWN: ['warn', 'Withdrawn', 'The site no longer lists the product.'],
  NOT_HER_PRODUCT: ['bad', 'Another seller’s', 'The product has gone to another seller.'],
  NO_SLOTS: ['warn', 'No ad slots', 'The site has no place for ads at the moment.'],
  BELOW_RESERVE: ['warn', 'Bid too low', 'The bid is below the least that the site takes for a click.'],
  OUT_OF_FUNDS: ['bad', 'Out of funds', 'The prepaid funds cannot pay for a slot.'],
  ADVERTISER_OUT_OF_BUDGET: ['bad', 'Out of budget', 'The budget for all campaigns is used up.'],
  CAMPAIGN_OUT_OF_BUDGET: ['bad', 'Campaign budget spent', 'The campaign’s budget is used up.'],
};

export const whyOf = (status: ServingStatus) => SERVING[status][2];

/** Whether a bid or campaign can win a slot now, whatever status it was given. */
export function ServingBadge({ status }: { status: ServingStatus }) {
  const [tone, label, why] = SERVING[status];
  return (
    <Badge tone={tone} title={why}>
      {label}
    </Badge>
  );
}

export function ServingNotice({ status }: { status: ServingStatus }) {
  const [tone, label, why] = SERVING[status];
  return (
    <Notice tone={tone === 'bad' ? 'warn' : tone}>
      <b>{label}.</b> {why}
    </Notice>
  );
}
