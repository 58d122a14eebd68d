import type { Payer } from '../../billing/account.js';
import type { Held } from './holds.js';

/** A campaign and its advertiser, with all that an auction needs of them. Its bids share it. */
export interface Spender extends Payer {
  heldOfCampaign: Held;
  heldOfAdvertiser: Held;
}

/** What is left under every limit above a bid, less what is held. */
export const availableMicros = ({ campaign, advertiser, heldOfCampaign, heldOfAdvertiser }: Spender) =>
  Math.min(campaign.leftMicros - heldOfCampaign.micros, advertiser.leftMicros - heldOfAdvertiser.micros);
