import { byId, parse } from '../../core/input.js';
import type { Context } from '../context.js';

// The resolvers that several types share.

export const advertiserOf = ({ advertiserId }: { advertiserId: string }, _: unknown, { loaders }: Context) =>
  loaders.advertiser.follow(advertiserId);

export const bidOf = ({ bidId }: { bidId: string }, _: unknown, { loaders }: Context) => loaders.bid.follow(bidId);

export const slotSetOf = ({ slotSetId }: { slotSetId: string }, _: unknown, { loaders }: Context) =>
  loaders.slotSet.follow(slotSetId);

export const idIn = (args: { id: string }) => parse(byId, args).id;
