import type { Operation } from '../api/client';
import { useAction } from '../api/hooks';
import { TextField } from './fields';
import { Form } from './Form';

interface Props<Result, Variables> {
  name?: string;
  submitLabel: string;
  operation: Operation<Result, Variables>;
  variables: (name: string) => NoInfer<Variables>;
  onDone: (result: Result) => void;
}

/** A form that asks only for a name. */
export function NameForm<Result, Variables>({
  name,
  submitLabel,
  operation,
  variables,
  onDone,
}: Props<Result, Variables>) {
  const action = useAction(operation);
  return (
    <Form
      action={action}
      submitLabel={submitLabel}
      onSubmit={(value) => action.mutate(variables(value('name')), { onSuccess: onDone })}
    >
      <TextField name="name" label="Name" required defaultValue={name} />
    </Form>
  );
}
