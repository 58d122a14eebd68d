import { useApi } from '../../api/hooks';
import { RangeFilter } from '../../filters/RangeFilter';
import { SlotSetFilter } from '../../filters/pickers';
import { useFilters, useRange } from '../../filters/useFilters';
import { MECHANISMS } from '../../format/labels';
import type { Mechanism } from '../../generated/graphql';
import { ArchivedDays } from '../../parts/kept-days';
import { WHAT_IF } from '../../parts/what-if/operation';
import { Async } from '../../ui/Async';
import { Empty } from '../../ui/Notice';
import { Page } from '../../ui/Page';
import { Checkbox } from '../../ui/fields';
import { Comparison } from './Comparison';
import { Gaming } from './Gaming';

const ALL = Object.keys(MECHANISMS) as Mechanism[];
const USUAL = 'STABLE_MATCHING,PRIVATE_ALLOWANCE,VCG,GSP';
const SAMPLE_SIZE = 500;

export default function ComparePage() {
  const { optional, set } = useFilters();
  const filter = { ...useRange(), slotSetId: optional('slotSetId') };
  const named = (optional('mechanisms') ?? USUAL).split(',');
  const chosen = ALL.filter((mechanism) => named.includes(mechanism));
  const scenarios = chosen.map((mechanism) => ({ mechanism, name: MECHANISMS[mechanism] }));
  const query = useApi(
    WHAT_IF,
    { input: { filter, scenarios, sampleSize: SAMPLE_SIZE } },
    { enabled: chosen.length > 0 },
  );

  function choose(mechanism: Mechanism, checked: boolean) {
    const next = checked ? [...chosen, mechanism] : chosen.filter((other) => other !== mechanism);
    set({ mechanisms: next.join() || 'none' });
  }

  return (
    <Page
      title="Compare mechanisms"
      lead="Past auctions run again under other mechanisms, with the same bids. Nothing is stored, and nobody is charged."
    >
      <div className="filters">
        <RangeFilter />
        <SlotSetFilter />
      </div>
      <ArchivedDays />
      <fieldset className="chips">
        <legend>Mechanisms</legend>
        {ALL.map((mechanism) => (
          <Checkbox
            key={mechanism}
            label={MECHANISMS[mechanism]}
            checked={chosen.includes(mechanism)}
            onValue={(checked) => choose(mechanism, checked)}
          />
        ))}
      </fieldset>
      {chosen.length === 0 ? (
        <Empty>Choose a mechanism to compare with what really ran.</Empty>
      ) : (
        <Async query={query}>
          {({ whatIf }) =>
            whatIf.sample.analyzedCount === 0 ? (
              <Empty>No auction fits these filters.</Empty>
            ) : (
              <>
                <Comparison whatIf={whatIf} />
                <Gaming filter={filter} />
              </>
            )
          }
        </Async>
      )}
    </Page>
  );
}
