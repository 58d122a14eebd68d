import { useMemo } from 'react';
import { useSession } from '../session/session';
import { timeFormats } from './days';
import { moneyFormats } from './numbers';

/** Money in the tenant's currency and times in its zone. The operator has no tenant, and gets the browser's zone. */
export function useFormat() {
  const { currency = 'XXX', timeZone = 'system' } = useSession().tenant ?? {};
  return useMemo(() => ({ ...moneyFormats(currency), ...timeFormats(timeZone) }), [currency, timeZone]);
}
