import { useApi } from '../api/hooks';
import { MECHANISMS } from '../format/labels';
import { graphql } from '../generated';
import type { Mechanism } from '../generated/graphql';
import { useTenant } from '../session/session';

const CATALOGUE = graphql(`
  query Catalogue {
    mechanisms {
      name
      summary
      truthfulFor
      welfareGuarantee
      randomized
      needsPublicAllowances
      parameters
    }
  }
`);

export function useMechanisms() {
  const { allowanceMode } = useTenant();
  const { data } = useApi(CATALOGUE, {}, { staleTime: Infinity });
  const about = (mechanism: string) => data?.mechanisms.find(({ name }) => name === mechanism);
  const isBillable = ([name]: [string, string]) => allowanceMode === 'PUBLIC' || !about(name)?.needsPublicAllowances;
  return {
    about: (mechanism: Mechanism) => about(mechanism),
    /** The labels of those that this tenant may charge by. */
    billable: Object.fromEntries(Object.entries(MECHANISMS).filter(isBillable)),
  };
}
