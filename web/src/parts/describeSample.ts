import { count, plural } from '../format/numbers';
import { graphql } from '../generated';
import type { SampleSizeFragment } from '../generated/graphql';

graphql(`
  fragment SampleSize on Sample {
    auctionCount
    analyzedCount
    sampled
  }
`);

export function describeSample({ auctionCount, analyzedCount, sampled }: SampleSizeFragment): string {
  return sampled
    ? `Sums over ${count(analyzedCount)} of ${plural(auctionCount, 'auction')}, picked at even steps and not scaled up.`
    : `Sums over ${plural(analyzedCount, 'auction')}.`;
}
