import { Check } from 'lucide-react';
import { createContext, use, useEffect, useRef, type ReactNode } from 'react';
import { ApiError } from '../api/client';
import { Notice } from './Notice';

const FormError = createContext<Error | null>(null);

/** The server's reason for refusing the field with this name, if it did. */
export function useFieldError(name: string) {
  const error = use(FormError);
  return error instanceof ApiError && error.field === name ? error.message : undefined;
}

/** Reads a field of the submitted form, without the spaces around it. */
export type FormValue = (name: string) => string;

interface Props {
  /** The mutation behind the form, whose progress and error it shows. */
  action?: { isPending: boolean; isSuccess: boolean; error: Error | null; reset: () => void };
  error?: Error | null;
  onSubmit: (value: FormValue) => void;
  onEdit?: () => void;
  submitLabel: string;
  doneLabel?: string;
  otherButtons?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Form({
  action,
  onSubmit,
  onEdit,
  submitLabel,
  doneLabel,
  otherButtons,
  className,
  children,
  ...props
}: Props) {
  const error = props.error ?? action?.error ?? null;
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    const field = error && form.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    field?.closest('details')?.setAttribute('open', '');
    field?.focus();
  }, [error]);

  return (
    <form
      ref={form}
      className={className ?? 'stack'}
      onChange={() => {
        if (!action?.isPending) action?.reset();
        onEdit?.();
      }}
      onSubmit={(event) => {
        event.preventDefault();
        if (action?.isPending) return;
        const data = new FormData(event.currentTarget);
        onSubmit((name) => ((data.get(name) as string | null) ?? '').trim());
      }}
    >
      <FormError value={error}>{children}</FormError>
      {/* The style sheet hides this when a field has taken the error. */}
      {error && (
        <div className="form-error">
          <Notice tone="bad">{error.message}</Notice>
        </div>
      )}
      <div className="actions">
        <button className="primary" aria-disabled={action?.isPending}>
          {submitLabel}
        </button>
        {otherButtons}
        <span className="done" role="status">
          {doneLabel && action?.isSuccess && (
            <>
              <Check /> {doneLabel}
            </>
          )}
        </span>
      </div>
    </form>
  );
}
