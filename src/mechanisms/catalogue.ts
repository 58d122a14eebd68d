import type { Description, Mechanism } from './mechanism.js';
import { firstPrice } from './rules/first-price.js';
import { gsp } from './rules/gsp.js';
import { largeMarket } from './rules/large-market.js';
import { privateAllowance } from './rules/private-allowance.js';
import { publicAllowanceAsPublished } from './rules/public-allowance-as-published.js';
import { publicAllowance } from './rules/public-allowance.js';
import { singleSlotAsPublished } from './rules/single-slot-as-published.js';
import { singleSlot } from './rules/single-slot.js';
import { stableMatching } from './rules/stable-matching.js';
import { uniformPrice } from './rules/uniform-price.js';
import { vcg } from './rules/vcg.js';

const RULES = {
  PUBLIC_ALLOWANCE: publicAllowance,
  SINGLE_SLOT: singleSlot,
  LARGE_MARKET: largeMarket,
  PRIVATE_ALLOWANCE: privateAllowance,
  UNIFORM_PRICE: uniformPrice,
  STABLE_MATCHING: stableMatching,
  PUBLIC_ALLOWANCE_AS_PUBLISHED: publicAllowanceAsPublished,
  SINGLE_SLOT_AS_PUBLISHED: singleSlotAsPublished,
  VCG: vcg,
  GSP: gsp,
  FIRST_PRICE: firstPrice,
};

export type MechanismName = keyof typeof RULES;

export interface MechanismInfo extends Description {
  name: MechanismName;
}

export const MECHANISM_NAMES = Object.keys(RULES) as readonly MechanismName[];

export const MECHANISMS = Object.fromEntries(
  MECHANISM_NAMES.map((name) => [name, { name, ...RULES[name].description }]),
) as Readonly<Record<MechanismName, MechanismInfo>>;

export function mechanismNamed(name: MechanismName): Mechanism {
  if (!Object.hasOwn(RULES, name)) {
    throw new RangeError(`There is no mechanism named ${name}. Use one of ${MECHANISM_NAMES.join(', ')}.`);
  }
  return RULES[name];
}
