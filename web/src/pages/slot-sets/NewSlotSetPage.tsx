import { useState } from 'react';
import { useNavigate } from 'react-router';
import { useAction } from '../../api/hooks';
import { graphql } from '../../generated';
import { USUAL_PARAMETERS } from '../../parts/ParameterFields';
import { useTenant } from '../../session/session';
import { Form } from '../../ui/Form';
import { Page } from '../../ui/Page';
import type { Draft } from './draft';
import { DraftFields } from './DraftFields';

const CREATE_SLOT_SET = graphql(`
  mutation CreateSlotSet($input: CreateSlotSetInput!) {
    createSlotSet(input: $input) {
      id
    }
  }
`);

export default function NewSlotSetPage() {
  const navigate = useNavigate();
  const action = useAction(CREATE_SLOT_SET);
  const [draft, setDraft] = useState<Draft>({
    name: '',
    ctrs: ['0.1', '0.06', '0.03'],
    mechanism: useTenant().allowanceMode === 'PUBLIC' ? 'PUBLIC_ALLOWANCE' : 'STABLE_MATCHING',
    billing: 'PER_IMPRESSION',
    ...USUAL_PARAMETERS,
  });
  const create = () =>
    action.mutate(
      { input: draft },
      { onSuccess: ({ createSlotSet }) => void navigate(`/slot-sets/${createSlotSet.id}`) },
    );
  return (
    <Page title="New slot set" back={{ to: '..', label: 'Slot sets' }}>
      <Form action={action} onSubmit={create} submitLabel="Create the slot set">
        <DraftFields draft={draft} onValue={setDraft} />
      </Form>
    </Page>
  );
}
