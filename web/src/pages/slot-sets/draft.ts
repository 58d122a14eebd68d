import { graphql } from '../../generated';
import type { SlotSettingsFragment } from '../../generated/graphql';

graphql(`
  fragment SlotSettings on SlotSet {
    name
    ctrs
    mechanism
    reservePrice
    epsilon
    beta
    billing
  }
`);

/** A slot set as it is being edited. */
export type Draft = Omit<SlotSettingsFragment, '__typename'>;

export function draftOf({ name, ctrs, mechanism, reservePrice, epsilon, beta, billing }: Draft): Draft {
  return { name, ctrs, mechanism, reservePrice, epsilon, beta, billing };
}
