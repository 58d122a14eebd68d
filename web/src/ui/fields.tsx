import { useId, type ComponentProps, type ReactNode } from 'react';
import { useFormat } from '../format/useFormat';
import { useFieldError } from './Form';

export interface FieldProps {
  /** The path of the API input that the field fills, by which it finds its error. */
  name: string;
  label: string;
  hint?: ReactNode;
  hideLabel?: boolean;
  onValue?: (value: string) => void;
}

interface Control {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby'?: string;
  onChange: (event: { target: { value: string } }) => void;
}

function Field<Rest>({
  props,
  children,
}: {
  props: FieldProps & Rest;
  children: (control: Control & Omit<FieldProps & Rest, keyof FieldProps>) => ReactNode;
}) {
  const { name, label, hint, hideLabel, onValue, ...rest } = props;
  const id = useId();
  const error = useFieldError(name);
  const noteId = error || hint ? `${id}-note` : undefined;
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({
        ...rest,
        id,
        name,
        'aria-invalid': error !== undefined,
        'aria-describedby': noteId,
        onChange: (event) => onValue?.(event.target.value),
      })}
      {noteId && (
        <p id={noteId} className={error ? 'field-error' : 'hint'}>
          {error ?? hint}
        </p>
      )}
    </div>
  );
}

type InputProps = FieldProps & ComponentProps<'input'>;

export function TextField({ unit, ...props }: InputProps & { unit?: string }) {
  return (
    <Field props={props}>
      {(control) => (
        <div className="input">
          {unit && <span aria-hidden>{unit}</span>}
          <input autoComplete="off" {...control} />
        </div>
      )}
    </Field>
  );
}

/** Text, not type="number": the server reads the digits as typed, and says what is wrong with them. */
export const DecimalField = (props: InputProps & { unit?: string }) => (
  <TextField inputMode="decimal" required {...props} />
);

export const MoneyField = (props: InputProps) => <DecimalField unit={useFormat().symbol} {...props} />;

export type SelectProps = FieldProps &
  ComponentProps<'select'> & {
    /** The label of the choice that leaves the field empty. */
    blank?: string;
  };

export function SelectField({ options, blank, ...props }: SelectProps & { options: Record<string, string> }) {
  return (
    <Field props={props}>
      {(control) => (
        <select {...control}>
          {blank && <option value="">{blank}</option>}
          {Object.entries(options).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Checkbox({
  label,
  onValue,
  ...props
}: Omit<ComponentProps<'input'>, 'onChange'> & { label: string; onValue: (checked: boolean) => void }) {
  return (
    <label className="checkbox">
      <input type="checkbox" onChange={(event) => onValue(event.target.checked)} {...props} /> {label}
    </label>
  );
}
