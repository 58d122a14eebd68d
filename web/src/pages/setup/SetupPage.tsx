import { Check } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import { Link } from 'react-router';
import type { ChecklistQuery } from '../../generated/graphql';
import { KeyForm } from '../../parts/keys/KeyForm';
import { NewAdvertiser } from '../../parts/NewAdvertiser';
import { Trial } from '../../parts/trial/Trial';
import { useTenant } from '../../session/session';
import { ActionButton } from '../../ui/ActionButton';
import { Async } from '../../ui/Async';
import { CopyButton } from '../../ui/CopyButton';
import { DialogButton } from '../../ui/Dialog';
import { Page } from '../../ui/Page';
import { CREATE_SLOT_SET, USUAL_CTRS } from '../slot-sets/draft';
import { addressOf } from '../../shell/sub-path';
import { snippetFor } from './snippet';
import { useChecklist } from './useChecklist';

function Step({
  title,
  lead,
  isDone,
  children,
}: {
  title: string;
  lead: string;
  isDone?: boolean;
  children?: ReactNode;
}) {
  const id = useId();
  return (
    <li className="card step" data-done={isDone} aria-labelledby={id}>
      <span className="step-mark">{isDone && <Check role="img" aria-hidden={false} aria-label="Done" />}</span>
      <div className="stack">
        <div>
          <h2 id={id}>{title}</h2>
          <p className="hint">{lead}</p>
        </div>
        {children}
      </div>
    </li>
  );
}

function Steps({ checklist, advertisers }: ChecklistQuery) {
  const { prepaid } = useTenant();
  const { hasSlotSet, hasAdvertiser, hasBid, hasPublisherKey, trialSearch } = checklist;
  const [first] = advertisers.nodes;
  const snippet = trialSearch && snippetFor(addressOf(''), trialSearch);
  return (
    <ol className="stack steps">
      <Step title="Say where ads go" lead="A slot set is the ad slots of one place on your site." isDone={hasSlotSet}>
        {!hasSlotSet && (
          <div className="actions">
            <ActionButton
              className="primary"
              operation={CREATE_SLOT_SET}
              variables={{ input: { name: 'Search results', ctrs: USUAL_CTRS, billing: 'PER_CLICK' } }}
            >
              Use three slots, billed per click
            </ActionButton>
            <Link to="/slot-sets/new">Set up your own</Link>
          </div>
        )}
      </Step>
      <Step
        title="Add an advertiser"
        lead="One of your sellers. A product feed adds them all at once."
        isDone={hasAdvertiser}
      >
        {!hasAdvertiser && (
          <div className="actions">
            <NewAdvertiser />
            <Link to="/catalog/import">Import a product feed</Link>
          </div>
        )}
      </Step>
      <Step
        title="Place a first bid"
        lead="Make a campaign for an advertiser, or invite her to make her own."
        isDone={hasBid}
      >
        {!hasBid && first && (
          <div className="actions">
            <Link className="button primary" to={`/advertisers/${first.id}/campaigns/new`}>
              Create a campaign
            </Link>
            <Link to="/people">Invite someone</Link>
            <Link to="/import">Import a file of bids</Link>
          </div>
        )}
      </Step>
      {prepaid && (
        <Step
          title="Record her funds"
          lead="Advertisers here spend only what they have paid in."
          isDone={hasAdvertiser && !checklist.needsFunds}
        >
          {first && checklist.needsFunds && <Link to={`/advertisers/${first.id}/funds`}>Top up {first.name}</Link>}
        </Step>
      )}
      <Step
        title="Issue a key for your site"
        lead="Your site’s server runs auctions with a publisher’s key."
        isDone={hasPublisherKey}
      >
        {/* It stays when the step is done, or the new key would vanish with its dialog. */}
        <div className="actions">
          <DialogButton className={hasPublisherKey ? undefined : 'primary'} title="New publisher key">
            {(close) => <KeyForm onlyRole="PUBLISHER" onDone={close} />}
          </DialogButton>
        </div>
      </Step>
      <Step
        title="Try an auction"
        lead="It is free: nothing is stored, and nobody is charged."
        isDone={checklist.hasAuction}
      >
        {trialSearch && <Trial suggestion={trialSearch} />}
      </Step>
      <Step
        title="Paste this into your site’s server"
        lead="Put the publisher’s key in CANDOR_KEY. The auctions that it runs are real."
        isDone={checklist.hasAuction}
      >
        {snippet && (
          <>
            <pre className="snippet" tabIndex={0} role="group" aria-label="Snippet">
              <code>{snippet}</code>
            </pre>
            <div className="actions">
              <CopyButton text={snippet}>Copy the snippet</CopyButton>
            </div>
          </>
        )}
      </Step>
    </ol>
  );
}

export default function SetupPage() {
  return (
    <Page
      title="Get started"
      lead={`The steps to the first ad on ${useTenant().name}. Overview in the menu leads back to them.`}
    >
      <Async query={useChecklist()}>{(data) => <Steps {...data} />}</Async>
    </Page>
  );
}
