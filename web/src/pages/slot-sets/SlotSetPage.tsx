import { useParams } from 'react-router';
import { useApi } from '../../api/hooks';
import { graphql } from '../../generated';
import type { SlotSetQuery } from '../../generated/graphql';
import { Async } from '../../ui/Async';
import { NotFound, Page } from '../../ui/Page';
import { StatusSelect } from '../../ui/Status';
import { SlotSetEditor } from './SlotSetEditor';
import { Versions } from './Versions';

const SLOT_SET = graphql(`
  query SlotSet($id: ID!) {
    slotSet(id: $id) {
      id
      status
      version
      ...SlotSettings
    }
  }
`);

const SET_SLOT_SET_STATUS = graphql(`
  mutation SetSlotSetStatus($input: SetStatusInput!) {
    setSlotSetStatus(input: $input) {
      id
    }
  }
`);

function SlotSet({ slotSet }: SlotSetQuery) {
  if (!slotSet) return <NotFound thing="slot set" />;
  return (
    <Page
      title={slotSet.name}
      lead={
        <>
          Version {slotSet.version} · <code>{slotSet.id}</code>
        </>
      }
      back={{ to: '..', label: 'Slot sets' }}
      actions={<StatusSelect of={slotSet} name={slotSet.name} operation={SET_SLOT_SET_STATUS} />}
    >
      <SlotSetEditor id={slotSet.id} saved={slotSet} />
      <Versions id={slotSet.id} />
    </Page>
  );
}

export default function SlotSetPage() {
  const { id = '' } = useParams();
  return <Async query={useApi(SLOT_SET, { id })}>{(data) => <SlotSet {...data} />}</Async>;
}
