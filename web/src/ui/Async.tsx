import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Notice } from './Notice';

export const Loading = () => (
  <div className="loading" role="status" aria-busy="true" aria-label="Loading">
    <span />
    <span />
    <span />
  </div>
);

/** A query's loading and error states, and then its result. */
export function Async<Data>({ query, children }: { query: UseQueryResult<Data>; children: (data: Data) => ReactNode }) {
  if (!query.error && query.data === undefined) return <Loading />;
  return (
    <div className="stack" aria-busy={query.isPlaceholderData}>
      {query.error && (
        <Notice tone="bad" action={<button onClick={() => void query.refetch()}>Try again</button>}>
          {query.error.message}
        </Notice>
      )}
      {query.data !== undefined && children(query.data)}
    </div>
  );
}
