import type { Operation } from '../api/client';
import { useAction } from '../api/hooks';
import { STATUSES } from '../format/labels';
import type { SetStatusInput, Status } from '../generated/graphql';
import { Badge, type Tone } from './Notice';

const TONES: Record<Status, Tone> = { ACTIVE: 'good', PAUSED: 'warn', ARCHIVED: 'plain' };

export const StatusBadge = ({ status }: { status: Status }) => <Badge tone={TONES[status]}>{STATUSES[status]}</Badge>;

interface Props<Result> {
  of: { id: string; status?: Status | null };
  name: string;
  operation: Operation<Result, { input: SetStatusInput }>;
}

/** Pauses, archives or reactivates an advertiser, bid or slot set. */
export function StatusSelect<Result>({ of, name, operation }: Props<Result>) {
  const action = useAction(operation);
  const status = (action.isPending ? action.variables.input.status : of.status) ?? 'ACTIVE';
  return (
    <div>
      <select
        className={`badge ${TONES[status]}`}
        aria-label={`Status of ${name}`}
        value={status}
        onChange={(event) => action.mutate({ input: { id: of.id, status: event.target.value as Status } })}
      >
        {Object.entries(STATUSES).map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
      {action.error && (
        <p className="field-error" role="alert">
          {action.error.message}
        </p>
      )}
    </div>
  );
}
