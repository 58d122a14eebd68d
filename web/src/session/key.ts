import { useSyncExternalStore } from 'react';

const STORAGE_NAME = 'candor.key';

interface KeyState {
  key: string | null;
  /** Why the server turned the last key away. */
  refusal?: string;
}

// Session storage ends with the tab, and lets each tab be signed in as another role.
let state: KeyState = { key: sessionStorage.getItem(STORAGE_NAME) };
const listeners = new Set<() => void>();

function change(next: KeyState) {
  state = next;
  if (next.key === null) sessionStorage.removeItem(STORAGE_NAME);
  else sessionStorage.setItem(STORAGE_NAME, next.key);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useKey = () => useSyncExternalStore(subscribe, () => state);

export const authorization = () => ({ authorization: `Bearer ${state.key}` });

export const signOut = (refusal?: string) => change({ key: null, refusal });

export function signIn(key: string) {
  // fetch throws on a header with other characters, which would read as a network fault.
  if (/^[ -~]+$/.test(key)) change({ key });
  else signOut('This is not a key. Copy it again, with nothing around it.');
}

export const signInLink = (key: string) => `${location.origin}/#key=${encodeURIComponent(key)}`;

function takeKeyFromAddress() {
  const key = new URLSearchParams(location.hash.slice(1)).get('key');
  if (!key) return;
  history.replaceState(history.state, '', location.pathname + location.search);
  signIn(key);
}

/** A link pasted into an open tab changes only the fragment, and does not load the page again. */
export function watchSignInLinks() {
  takeKeyFromAddress();
  addEventListener('hashchange', takeKeyFromAddress);
}
