export { bestMisreport, type Misreport } from './audit/best-misreport.js';
export { type CurvePoint, utilityCurve } from './audit/utility-curve.js';
export { MECHANISM_NAMES, type MechanismInfo, type MechanismName, MECHANISMS } from './catalogue.js';
export { drawFromSeed, type DrawKey, drawKey } from './draw/draw.js';
export { explainOutcome, type Explanation } from './explain.js';
export type { Message, MessageValue } from './message.js';
export {
  type Bidder,
  type Draw,
  type Market,
  MAX_BID_MICROS,
  MAX_SLOTS,
  type Outcome,
  type Reason,
  type Winner,
} from './model.js';
export { betaForLargeMarket } from './rules/uniform-price.js';
export { runMechanism } from './run.js';
export { utilityPicos } from './utility.js';
export type { PriceMessage } from './wording.js';
