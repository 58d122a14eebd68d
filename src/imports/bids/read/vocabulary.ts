import { vocabulary } from '../../../files/vocabulary.js';
import { DIALECTS } from './dialects.js';
import type { AllowancePeriod } from './types.js';

export const periodNamed = vocabulary<AllowancePeriod>({
  AUCTION: 'auction, per auction',
  DAY: 'day, daily, per day, avg. daily, daily budget standard, daily budget accelerated',
  MONTH: 'month, monthly, per month',
  LIFETIME: 'lifetime, total, campaign total, lifetime budget standard',
});

export const kindNamed = vocabulary(...DIALECTS.map(({ kinds }) => kinds));
export const matchTypeNamed = vocabulary(...DIALECTS.map(({ matchTypes }) => matchTypes));
export const statusNamed = vocabulary(...DIALECTS.map(({ statuses }) => statuses));
export const actionNamed = vocabulary(...DIALECTS.map(({ actions }) => actions));

export const isNegative = (label: string) => /negativ|^excluded$/i.test(label);
