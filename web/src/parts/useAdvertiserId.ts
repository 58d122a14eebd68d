import { useParams } from 'react-router';
import { useSession } from '../session/session';

/** Whose page this is: the advertiser who is signed in, or the one that a member of staff has opened. */
export function useAdvertiserId(): string {
  const { advertiser } = useSession();
  const { advertiserId = '' } = useParams();
  return advertiser?.id ?? advertiserId;
}
