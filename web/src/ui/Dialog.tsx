import { X } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactNode } from 'react';

interface Content {
  title: string;
  children: (close: () => void) => ReactNode;
}

function Dialog({ title, onClosed, children }: Content & { onClosed: () => void }) {
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null);
  const body = useRef<HTMLDivElement>(null);
  const id = useId();
  const close = () => dialog?.close();

  useEffect(() => {
    dialog?.showModal();
    body.current?.querySelector<HTMLElement>('input:enabled, select:enabled')?.focus();
  }, [dialog]);

  return (
    <dialog ref={setDialog} aria-labelledby={id} onClose={onClosed}>
      <div className="dialog-heading">
        <h2 id={id}>{title}</h2>
        <button className="quiet" aria-label="Close" onClick={close}>
          <X />
        </button>
      </div>
      <div ref={body} className="stack">
        {children(close)}
      </div>
    </dialog>
  );
}

/** A button that opens a dialog. The content is made anew each time, so no form remembers its last use. */
export function DialogButton({ label, className, ...content }: Content & { label?: ReactNode; className?: string }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button className={className} aria-label={label ? content.title : undefined} onClick={() => setOpen(true)}>
        {label ?? content.title}
      </button>
      {open && <Dialog {...content} onClosed={() => setOpen(false)} />}
    </>
  );
}
