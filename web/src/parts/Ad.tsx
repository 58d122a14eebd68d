import type { Ad as AdFields } from '../generated/graphql';

/** An advertiser wrote this. The server refuses other schemes, and the link does not count on that. */
export function Ad({ ad }: { ad?: AdFields | null }) {
  if (!ad) return null;
  const title = ad.title ?? ad.url ?? `Item ${ad.itemId}`;
  const isWebAddress = /^https?:\/\//i.test(ad.url ?? '');
  return (
    <span className="ad">
      {isWebAddress ? (
        <a href={ad.url!} target="_blank" rel="noopener noreferrer">
          {title}
        </a>
      ) : (
        title
      )}
    </span>
  );
}
