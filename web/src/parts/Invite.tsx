import { useState } from 'react';
import { useAction } from '../api/hooks';
import { useFormat } from '../format/useFormat';
import { graphql } from '../generated';
import type { Role } from '../generated/graphql';
import { addressOf } from '../shell/sub-path';
import { DialogButton } from '../ui/Dialog';
import { SelectField, TextField } from '../ui/fields';
import { Form, type FormValue } from '../ui/Form';
import { Secret } from '../ui/Secret';
import { RoleField } from './keys/RoleField';
import { useAdvertiserId } from './useAdvertiserId';

const CREATE_SIGN_IN_LINK = graphql(`
  mutation CreateSignInLink($input: CreateSignInLinkInput!) {
    link: createSignInLink(input: $input) {
      path
      session {
        name
        expiresAt
      }
    }
  }
`);

const SESSION_HOURS = { 8: '8 hours', 24: 'A day', 168: 'A week', 720: '30 days' };

function InviteForm({ onDone }: { onDone: () => void }) {
  const { minute } = useFormat();
  const advertiserId = useAdvertiserId();
  const action = useAction(CREATE_SIGN_IN_LINK);
  const [role, setRole] = useState<Role>('ADVERTISER');
  if (action.data) {
    const { path, session } = action.data.link;
    return (
      <Secret kind="link" secret={addressOf(path)} onDone={onDone}>
        Send it to {session.name}. It works once, until {minute(session.expiresAt)}.
      </Secret>
    );
  }

  const invite = (value: FormValue) =>
    action.mutate({
      input: {
        role,
        name: value('name'),
        advertiserId: advertiserId || value('advertiserId') || undefined,
        sessionHours: Number(value('sessionHours')),
      },
    });
  return (
    <Form action={action} onSubmit={invite} submitLabel="Make the link">
      <TextField
        name="name"
        label="Name"
        required
        hint="The person’s own. The audit trail shows it with each change."
      />
      {!advertiserId && <RoleField roles={['ADVERTISER', 'ANALYST', 'ADMIN']} role={role} onValue={setRole} />}
      <SelectField name="sessionHours" label="Stays signed in for" options={SESSION_HOURS} defaultValue="168" />
    </Form>
  );
}

/** Makes a sign-in link. On an advertiser's pages, it is for one of her people. */
export function Invite({ className }: { className?: string }) {
  return (
    <DialogButton className={className} title="Invite someone">
      {(close) => <InviteForm onDone={close} />}
    </DialogButton>
  );
}
