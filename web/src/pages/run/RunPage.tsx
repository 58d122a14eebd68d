import { Link } from 'react-router';
import { useAction } from '../../api/hooks';
import { SlotSetPicker } from '../../filters/pickers';
import { MECHANISMS, oneOf } from '../../format/labels';
import { useFormat } from '../../format/useFormat';
import { graphql } from '../../generated';
import type { RunAuctionMutation } from '../../generated/graphql';
import { Ad } from '../../parts/Ad';
import { OutcomeFigures } from '../../parts/OutcomeFigures';
import { useMechanisms } from '../../parts/useMechanisms';
import { useSession } from '../../session/session';
import { SelectField, TextField } from '../../ui/fields';
import { Form, type FormValue } from '../../ui/Form';
import { Card, Page } from '../../ui/Page';
import { Table } from '../../ui/Table';

const RUN_AUCTION = graphql(`
  mutation RunAuction($input: RunAuctionInput!, $isAdmin: Boolean!) {
    runAuction(input: $input) {
      id
      query
      mechanism
      winners {
        slot
        advertiser {
          name
        }
        ad {
          title
          url
          itemId
        }
        pricePerClick
        payment
      }
      welfare @include(if: $isAdmin)
      optimalWelfare @include(if: $isAdmin)
      efficiency @include(if: $isAdmin)
      revenue @include(if: $isAdmin)
    }
  }
`);

function Outcome({ auction }: { auction: RunAuctionMutation['runAuction'] }) {
  const { fine } = useFormat();
  const { isAdmin } = useSession();
  return (
    <Card
      title="Outcome"
      lead={`“${auction.query}” under ${MECHANISMS[auction.mechanism]}`}
      actions={isAdmin && <Link to={`/auctions/${auction.id}`}>See it in full</Link>}
    >
      {isAdmin && <OutcomeFigures of={auction} />}
      <Table
        label="Winners"
        rows={auction.winners}
        empty="Nobody won a slot."
        columns={[
          { label: 'Winner', cell: (winner) => winner.advertiser.name },
          { label: 'Ad', kind: 'prose', cell: (winner) => winner.ad && <Ad ad={winner.ad} /> },
          { label: 'Slot', kind: 'number', cell: (winner) => winner.slot },
          { label: 'Price per click', kind: 'number', cell: (winner) => fine(winner.pricePerClick) },
          { label: 'Payment', kind: 'number', cell: (winner) => fine(winner.payment) },
        ]}
      />
    </Card>
  );
}

export default function RunPage() {
  const { isAdmin } = useSession();
  const { billable } = useMechanisms();
  const action = useAction(RUN_AUCTION);

  function run(value: FormValue) {
    const input = {
      slotSetId: value('slotSetId'),
      query: value('query'),
      mechanism: oneOf(MECHANISMS, value('mechanism')),
    };
    action.mutate({ input, isAdmin });
  }

  return (
    <Page title="Run an auction" lead="This is a real auction: it enters the history, and its winners are charged.">
      <Form className="card" action={action} onSubmit={run} submitLabel="Run the auction">
        <div className="fields">
          <TextField name="query" label="Query" required placeholder="What was searched for" />
          <SlotSetPicker name="slotSetId" label="Slot set" status="ACTIVE" required />
          {isAdmin && <SelectField name="mechanism" label="Mechanism" blank="The slot set’s own" options={billable} />}
        </div>
      </Form>
      {action.data && <Outcome auction={action.data.runAuction} />}
    </Page>
  );
}
