import { useState } from 'react';
import { MECHANISMS } from '../../format/labels';
import { CtrFields } from '../../parts/CtrFields';
import { ParameterFields } from '../../parts/ParameterFields';
import { useMechanisms } from '../../parts/useMechanisms';
import { SelectField, TextField } from '../../ui/fields';
import { Form } from '../../ui/Form';
import { Card } from '../../ui/Page';
import { BidderFields } from './BidderFields';
import type { Market } from './market';

export function MarketForm({
  market,
  error,
  onRun,
}: {
  market: Market;
  error: Error | null;
  onRun: (market: Market) => void;
}) {
  const { about } = useMechanisms();
  const [edits, setEdits] = useState<Market | null>(null);
  const draft = edits ?? market;
  const edit = (change: Partial<Market>) => setEdits({ ...draft, ...change });
  const bind = (name: 'left' | 'right' | 'seed') => ({
    name,
    value: draft[name],
    onValue: (value: string) => edit({ [name]: value }),
  });
  const mechanisms = [draft.left, draft.right];

  function run() {
    onRun(draft);
    setEdits(null);
  }

  return (
    <Form
      error={edits ? null : error}
      onSubmit={run}
      submitLabel="Run both"
      otherButtons={edits && <span className="hint">The outcomes below do not have your changes yet.</span>}
    >
      <div className="columns">
        <Card title="Bidders" lead="Each bids her true value per click. The earlier wins a tie.">
          <BidderFields bidders={draft.bidders} onValue={(bidders) => edit({ bidders })} />
        </Card>
        <Card title="Slots and rules">
          <CtrFields ctrs={draft.ctrs} onValue={(ctrs) => edit({ ctrs })} />
          <div className="fields">
            <SelectField label="First mechanism" options={MECHANISMS} {...bind('left')} />
            <SelectField label="Second mechanism" options={MECHANISMS} {...bind('right')} />
            <ParameterFields mechanisms={mechanisms} value={draft} onValue={edit} />
            {mechanisms.some((mechanism) => about(mechanism)?.randomized) && (
              <TextField label="Seed" hint="Another seed gives another draw." required {...bind('seed')} />
            )}
          </div>
        </Card>
      </div>
    </Form>
  );
}
