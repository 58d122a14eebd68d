import { useState } from 'react';
import { useAction } from '../../api/hooks';
import { ALLOWANCE_PERIODS, oneOf } from '../../format/labels';
import { graphql } from '../../generated';
import type { Allowance } from '../../generated/graphql';
import { useAdvertiserId } from '../../parts/useAdvertiserId';
import { Checkbox, MoneyField, SelectField } from '../../ui/fields';
import { Form, type FormValue } from '../../ui/Form';

const SET_ALLOWANCE = graphql(`
  mutation SetAllowance($input: SetAllowanceInput!) {
    setAllowance(input: $input) {
      id
    }
  }
`);

export function AllowanceForm({ allowance }: { allowance: Allowance }) {
  const advertiserId = useAdvertiserId();
  const action = useAction(SET_ALLOWANCE);
  const [unlimited, setUnlimited] = useState(allowance.unlimited);

  function save(value: FormValue) {
    const period = oneOf(ALLOWANCE_PERIODS, value('period'));
    action.mutate({ input: { advertiserId, period, ...(unlimited ? { unlimited } : { amount: value('amount') }) } });
  }

  return (
    <Form action={action} onSubmit={save} submitLabel="Save the allowance" doneLabel="Saved">
      <div className="fields">
        <MoneyField name="amount" label="Amount" defaultValue={allowance.amount ?? ''} disabled={unlimited} />
        <SelectField name="period" label="Period" options={ALLOWANCE_PERIODS} defaultValue={allowance.period} />
      </div>
      <Checkbox label="Unlimited" checked={unlimited} onValue={setUnlimited} />
    </Form>
  );
}
