import { Pencil, X } from 'lucide-react';
import { useState, type ComponentProps } from 'react';
import type { Operation } from '../api/client';
import { useAction } from '../api/hooks';
import { DecimalField } from './fields';
import { Form } from './Form';

interface Props<Result, Variables> {
  field: ComponentProps<typeof DecimalField>;
  shown: string;
  operation: Operation<Result, Variables>;
  variables: (value: string) => NoInfer<Variables>;
}

/** A number that is edited where it stands. Enter saves, Escape leaves it as it was. */
export function InPlace<Result, Variables>({ field, shown, operation, variables }: Props<Result, Variables>) {
  const action = useAction(operation);
  const [stage, setStage] = useState<'untouched' | 'editing' | 'left'>('untouched');

  function leave() {
    action.reset();
    setStage('left');
  }

  if (stage !== 'editing') {
    return (
      <button
        className="editable"
        aria-label={`${field.label}: ${shown}. Edit`}
        autoFocus={stage === 'left'}
        onClick={() => setStage('editing')}
      >
        {shown} <Pencil />
      </button>
    );
  }
  return (
    <Form
      className="inline-form"
      action={action}
      submitLabel="Save"
      onSubmit={(value) => action.mutate(variables(value(field.name)), { onSuccess: leave })}
      otherButtons={
        <button type="button" className="quiet" aria-label="Cancel" onClick={leave}>
          <X />
        </button>
      }
    >
      <DecimalField
        {...field}
        hideLabel
        autoFocus
        onFocus={(event) => event.target.select()}
        onKeyDown={(event) => event.key === 'Escape' && leave()}
      />
    </Form>
  );
}
