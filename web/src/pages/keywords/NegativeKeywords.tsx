import { X } from 'lucide-react';
import { useState } from 'react';
import { useAction, useApi } from '../../api/hooks';
import { MATCH_TYPES, oneOf } from '../../format/labels';
import { graphql } from '../../generated';
import type { NegativeKeywordInput } from '../../generated/graphql';
import { useAdvertiserId } from '../../parts/useAdvertiserId';
import { useSession } from '../../session/session';
import { Async } from '../../ui/Async';
import { SelectField, TextField } from '../../ui/fields';
import { Form } from '../../ui/Form';
import { Card } from '../../ui/Page';

const NEGATIVE_KEYWORDS = graphql(`
  query NegativeKeywords($id: ID!) {
    advertiser(id: $id) {
      negativeKeywords {
        keyword
        matchType
      }
    }
  }
`);

const SET_NEGATIVE_KEYWORDS = graphql(`
  mutation SetNegativeKeywords($input: SetNegativeKeywordsInput!) {
    setNegativeKeywords(input: $input) {
      id
    }
  }
`);

function Editor({ keywords }: { keywords: NegativeKeywordInput[] }) {
  const advertiserId = useAdvertiserId();
  const { mayBid } = useSession();
  const action = useAction(SET_NEGATIVE_KEYWORDS);
  const [keyword, setKeyword] = useState('');
  const save = (keywords: NegativeKeywordInput[], onSuccess?: () => void) =>
    action.mutate({ input: { advertiserId, keywords } }, { onSuccess });
  return (
    <>
      {keywords.length === 0 && <p className="hint">There are none.</p>}
      <ul className="chips">
        {keywords.map((entry, index) => (
          <li key={`${entry.matchType} ${entry.keyword}`}>
            {entry.keyword} <span className="hint">{entry.matchType?.toLowerCase()}</span>
            <button
              className="quiet"
              aria-label={`Remove ${entry.keyword}`}
              disabled={!mayBid || action.isPending}
              onClick={() => save(keywords.toSpliced(index, 1))}
            >
              <X />
            </button>
          </li>
        ))}
      </ul>
      {mayBid && (
        <Form
          action={action}
          submitLabel="Add"
          onSubmit={(value) =>
            save([...keywords, { keyword, matchType: oneOf(MATCH_TYPES, value('matchType')) }], () => setKeyword(''))
          }
        >
          <div className="filters">
            <TextField
              name={`keywords.${keywords.length}.keyword`}
              label="Negative keyword"
              required
              value={keyword}
              onValue={setKeyword}
            />
            <SelectField name="matchType" label="Match type" options={MATCH_TYPES} defaultValue="PHRASE" />
          </div>
        </Form>
      )}
    </>
  );
}

export function NegativeKeywords() {
  const query = useApi(NEGATIVE_KEYWORDS, { id: useAdvertiserId() });
  return (
    <Card title="Negative keywords" lead="No bid enters an auction whose query matches one of these.">
      <Async query={query}>{({ advertiser }) => <Editor keywords={advertiser?.negativeKeywords ?? []} />}</Async>
    </Card>
  );
}
