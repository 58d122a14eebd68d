import { createTransport } from '@graphiql/toolkit';
import { GraphiQL } from 'graphiql';
import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { useState } from 'react';
import { authorization } from '../../session/credential';
import { useSession } from '../../session/session';
import { addressOf } from '../../shell/sub-path';
import { useTheme } from '../../shell/theme';
import { Page } from '../../ui/Page';
import { examplesFor } from './examples';
import './explorer.css';

/** GraphiQL would keep operations and variables in local storage, where the next person to sign in would find them. */
function storageInMemory() {
  const items = new Map<string, string>();
  return {
    getItem: (name: string) => items.get(name) ?? null,
    setItem: (name: string, value: string) => void items.set(name, value),
    removeItem: (name: string) => void items.delete(name),
    clear: () => items.clear(),
    get length() {
      return items.size;
    },
  };
}

export default function ExplorerPage() {
  const { role } = useSession();
  const [setup] = useState(() => ({
    transport: createTransport({
      url: addressOf('/graphql'),
      headers: authorization(),
      supportedMethods: ['POST'],
      enableIncrementalDelivery: false,
    }),
    storage: storageInMemory(),
    defaultTabs: examplesFor(role),
  }));
  return (
    <Page title="API explorer" lead="Operations run with your rights, on real data. Each tab holds an example.">
      <div className="explorer">
        <GraphiQL {...setup} forcedTheme={useTheme()} showPersistHeadersSettings={false} />
      </div>
    </Page>
  );
}
