import { useRange } from '../filters/useFilters';
import { longDay, shiftDay } from '../format/days';
import { useTenant } from '../session/session';
import { Notice } from '../ui/Notice';

/** The chosen range, less its archived days. One that has no others stays as it is, and the server says why it is empty. */
export function useKeptRange() {
  const { archivedThrough } = useTenant();
  const { from, to } = useRange();
  const isCut = archivedThrough != null && from <= archivedThrough && to > archivedThrough;
  return { from: isCut ? shiftDay(archivedThrough, { days: 1 }) : from, to };
}

export function ArchivedDays() {
  const { from } = useKeptRange();
  const chosen = useRange();
  if (from === chosen.from) return null;
  return (
    <Notice tone="plain">
      This page starts on {longDay(from)}. Earlier days are archived, and still count in reports and statements.
    </Notice>
  );
}
