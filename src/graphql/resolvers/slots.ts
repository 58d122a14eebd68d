import { minimumBidMicros } from '../../bids/bids.js';
import { formatMillionths } from '../../core/decimal.js';
import { MECHANISMS } from '../../mechanisms/index.js';
import {
  createSlotSet,
  listSlotSets,
  setSlotSetStatus,
  type SlotSetVersion,
  updateSlotSet,
} from '../../slots/slot-sets.js';
import { versionPage } from '../../slots/versions.js';
import type { Resolvers } from '../generated/types.js';
import { idIn } from './relations.js';

const settingsFields = <Parent>(settingsOf: (parent: Parent) => SlotSetVersion) => ({
  version: (parent: Parent) => settingsOf(parent).version,
  ctrs: (parent: Parent) => settingsOf(parent).ctrsPpm.map(formatMillionths),
  mechanism: (parent: Parent) => settingsOf(parent).mechanism,
  reservePrice: (parent: Parent) => settingsOf(parent).reserveMicros,
  epsilon: (parent: Parent) => formatMillionths(settingsOf(parent).epsilonPpm),
  beta: (parent: Parent) => formatMillionths(settingsOf(parent).betaPpm),
  billing: (parent: Parent) => settingsOf(parent).billing,
});

export const slotResolvers: Resolvers = {
  Query: {
    mechanisms: () => Object.values(MECHANISMS).map((info) => ({ ...info, parameters: [...info.parameters] })),
    slotSet: (_, args, { loaders }) => loaders.slotSet.load(idIn(args)),
    slotSets: (_, args, { caller }) => listSlotSets(caller, args),
  },
  Mutation: {
    createSlotSet: (_, args, { caller }) => createSlotSet(caller, args),
    updateSlotSet: (_, args, { caller }) => updateSlotSet(caller, args),
    setSlotSetStatus: (_, args, { caller }) => setSlotSetStatus(caller, args),
  },
  SlotSet: {
    ...settingsFields(({ latest }: { latest: SlotSetVersion }) => latest),
    minimumBid: ({ latest }, args) => minimumBidMicros(latest.reserveMicros, args),
    versions: ({ id }, args, { loaders }) => versionPage(args, loaders.versionsOf(id)),
  },
  SlotSetVersion: settingsFields((version: SlotSetVersion) => version),
};
