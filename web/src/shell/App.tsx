import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { useState } from 'react';
import { useApi } from '../api/hooks';
import { signOut, useKey } from '../session/key';
import { VIEWER, ViewerContext } from '../session/session';
import { SignIn } from '../session/SignIn';
import { Async } from '../ui/Async';
import { Shell } from './Shell';

const MINUTE = 60_000;

export function App() {
  const { key, refusal } = useKey();
  // A cache for each key, so that nothing read with one is ever shown to the next.
  return key === null ? <SignIn refusal={refusal} /> : <Cache key={key} />;
}

function Cache() {
  const [cache] = useState(
    () =>
      new QueryClient({
        defaultOptions: {
          queries: { retry: false, refetchOnWindowFocus: false, networkMode: 'always' },
          mutations: { networkMode: 'always' },
        },
      }),
  );
  return (
    <QueryClientProvider client={cache}>
      <Session />
    </QueryClientProvider>
  );
}

function Session() {
  // The tenant's day turns while a tab stays open.
  const query = useApi(VIEWER, {}, { refetchInterval: MINUTE });
  if (query.data) {
    return (
      <ViewerContext value={query.data.viewer}>
        <Shell />
      </ViewerContext>
    );
  }
  return (
    <main className="gate">
      <Async query={query}>{() => null}</Async>
      {query.error && <button onClick={() => signOut()}>Use another key</button>}
    </main>
  );
}
