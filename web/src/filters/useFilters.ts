import { useSearchParams } from 'react-router';
import { isDay, shiftDay } from '../format/days';
import { useTenant } from '../session/session';

/** The page's filters, which live in the URL so that a link or a reload keeps them. */
export function useFilters() {
  const [params, setParams] = useSearchParams();

  function set(changes: Record<string, string | undefined>) {
    // The address itself, since a debounced call may come from an earlier render.
    const next = new URLSearchParams(location.search);
    next.delete('after');
    for (const [name, value] of Object.entries(changes)) {
      if (value) next.set(name, value);
      else next.delete(name);
    }
    setParams(next, { replace: true });
  }

  const get = (name: string) => params.get(name) ?? '';
  return {
    get,
    set,
    optional: (name: string) => get(name) || undefined,
    /** The props that tie a field to the filter of its name. */
    bind: (name: string) => ({ name, value: get(name), onValue: (value: string) => set({ [name]: value }) }),
  };
}

export const lastDays = (today: string, days: number) => ({ from: shiftDay(today, { days: 1 - days }), to: today });

/** The days in the URL, or else the tenant's last 30. */
export function useRange() {
  const { get } = useFilters();
  const usual = lastDays(useTenant().today, 30);
  return { from: isDay(get('from')) ? get('from') : usual.from, to: isDay(get('to')) ? get('to') : usual.to };
}
