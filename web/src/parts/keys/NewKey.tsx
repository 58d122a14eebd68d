import { useMutation } from '@tanstack/react-query';
import { Copy } from 'lucide-react';
import { signInLink } from '../../session/key';
import { Notice } from '../../ui/Notice';

/** A key that has just been issued. */
export function NewKey({ secret, onDone }: { secret: string; onDone: () => void }) {
  // Browsers have a clipboard only on secure origins.
  const copy = useMutation({ mutationFn: async (text: string) => await navigator.clipboard.writeText(text) });
  return (
    <>
      <Notice tone="warn">Copy this key now. It is shown only once.</Notice>
      <code className="secret">{secret}</code>
      <div className="actions">
        <button className="primary" autoFocus onClick={() => copy.mutate(secret)}>
          <Copy /> Copy the key
        </button>
        <button onClick={() => copy.mutate(signInLink(secret))}>Copy a sign-in link</button>
        <button onClick={onDone}>Done</button>
        <span className="done" role="status">
          {copy.isSuccess && 'Copied'}
        </span>
      </div>
      {copy.isError && <Notice tone="bad">The browser would not copy it. Select the key, and copy it yourself.</Notice>}
    </>
  );
}
