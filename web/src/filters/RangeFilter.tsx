import { firstOfMonth, shiftDay } from '../format/days';
import { useTenant } from '../session/session';
import { SelectField } from '../ui/fields';
import { TypedFilter } from './TypedFilter';
import { lastDays, useFilters, useRange } from './useFilters';

function presetsFor(today: string): Record<string, { from: string; to: string }> {
  const endOfLastMonth = shiftDay(firstOfMonth(today), { days: -1 });
  return {
    'Last 30 days': lastDays(today, 30),
    'Last 7 days': lastDays(today, 7),
    Today: lastDays(today, 1),
    'This month': { from: firstOfMonth(today), to: today },
    'Last month': { from: firstOfMonth(endOfLastMonth), to: endOfLastMonth },
  };
}

export function RangeFilter() {
  const { set } = useFilters();
  const { from, to } = useRange();
  const presets = presetsFor(useTenant().today);
  const [chosen] = Object.entries(presets).find(([, range]) => range.from === from && range.to === to) ?? [];
  return (
    <>
      <SelectField
        name="days"
        label="Days"
        options={Object.fromEntries(Object.keys(presets).map((name) => [name, name]))}
        blank={chosen ? undefined : 'Other'}
        value={chosen ?? ''}
        onValue={(name) => set(presets[name] ?? {})}
      />
      <TypedFilter name="from" label="From" type="date" value={from} max={to} />
      <TypedFilter name="to" label="To" type="date" value={to} min={from} />
    </>
  );
}
