import { useSyncExternalStore } from 'react';
import { v4 as randomId } from 'uuid';
import { addressOf, SUB_PATH } from '../shell/sub-path';

/** In session storage, which ends with the tab and lets each tab be signed in as another role. */
const KEY_ITEM = `candor.key${SUB_PATH}`;

/** In local storage. Scripts cannot see a session's cookie, so this tells every tab when one starts or ends. */
const SESSION_ITEM = `candor.session${SUB_PATH}`;

/** Why the server turned the last one away. */
export interface Refusal {
  of: 'key' | 'session';
  reason: string;
}

/** What this tab shows the server. `id` is the key itself, a link's secret, or a number that tells sessions apart. */
export type Credential = { kind: 'key' | 'link' | 'session'; id: string } | { kind: 'none'; refusal?: Refusal };

function stored(): Credential {
  const [key, session] = [sessionStorage.getItem(KEY_ITEM), localStorage.getItem(SESSION_ITEM)];
  if (key) return { kind: 'key', id: key };
  return session ? { kind: 'session', id: session } : { kind: 'none' };
}

let credential = stored();
const listeners = new Set<() => void>();

function change(next: Credential) {
  credential = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const currentCredential = () => credential;

export const useCredential = () => useSyncExternalStore(subscribe, currentCredential);

/** The server reads the cookie only beside this header, which another site cannot send. */
export const SESSION_HEADER = { 'x-candor-session': '1' };

export const authorization = (): Record<string, string> =>
  credential.kind === 'key' ? { authorization: `Bearer ${credential.id}` } : SESSION_HEADER;

export const hasSession = () => localStorage.getItem(SESSION_ITEM) !== null;

/** Goes back to what the tab had before a link was opened in it. */
export const restoreCredential = () => change(stored());

export function dropCredential(refusal?: Refusal) {
  sessionStorage.removeItem(KEY_ITEM);
  change({ kind: 'none', refusal });
}

export function signInWithKey(key: string) {
  // fetch throws on a header with other characters, which would read as a network fault.
  if (!/^[ -~]+$/.test(key))
    return dropCredential({ of: 'key', reason: 'This is not a key. Copy it again, with nothing around it.' });
  sessionStorage.setItem(KEY_ITEM, key);
  restoreCredential();
}

export function noteSessionStarted() {
  sessionStorage.removeItem(KEY_ITEM);
  localStorage.setItem(SESSION_ITEM, randomId());
  restoreCredential();
}

export const noteSessionEnded = () => localStorage.removeItem(SESSION_ITEM);

/** For when the server no longer knows what the tab has been showing it. */
export function noteRefused(refused: Credential) {
  // A slow answer may be about what the tab had before.
  if (refused !== credential) return;
  if (refused.kind === 'key') dropCredential({ of: 'key', reason: 'This key is unknown, or has been revoked.' });
  if (refused.kind !== 'session') return;
  noteSessionEnded();
  dropCredential({ of: 'session', reason: 'You have been signed out: your time ran out, or an admin ended it.' });
}

export const keyLink = (key: string) => addressOf(`/#key=${encodeURIComponent(key)}`);

function takeSecretFromAddress() {
  const fragment = new URLSearchParams(location.hash.slice(1));
  const [key, link] = [fragment.get('key'), fragment.get('link')];
  if (key || link) history.replaceState(history.state, '', location.pathname + location.search);
  if (key) signInWithKey(key);
  else if (link) change({ kind: 'link', id: link });
}

export function watchCredentials() {
  takeSecretFromAddress();
  // A link pasted into an open tab changes only the fragment, and does not load the page again.
  addEventListener('hashchange', takeSecretFromAddress);
  addEventListener('storage', ({ key }) => key === SESSION_ITEM && credential.kind !== 'link' && restoreCredential());
}
