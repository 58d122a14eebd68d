import { createContext, use } from 'react';
import { graphql } from '../generated';
import type { Role, ViewerQuery } from '../generated/graphql';

export const VIEWER = graphql(`
  query Viewer {
    viewer {
      role
      name
      sessionEndsAt
      tenant {
        id
        name
        currency
        timeZone
        today
        allowanceMode
        prepaid
        language
        attributionDays
        retentionDays
        keepsSearchTerms
        archivedThrough
      }
      advertiser {
        id
        name
      }
    }
  }
`);

/** A browser's key cannot read the viewer, and so never signs in. */
export type SessionRole = Exclude<Role, 'BROWSER'> | 'OPERATOR';

export const ViewerContext = createContext<ViewerQuery['viewer']>({ name: '' });

export function useSession() {
  const viewer = use(ViewerContext);
  const role = (viewer.role ?? 'OPERATOR') as SessionRole;
  const isAdmin = role === 'ADMIN';
  return {
    ...viewer,
    role,
    isAdmin,
    isStaff: isAdmin || role === 'ANALYST',
    mayBid: isAdmin || role === 'ADVERTISER',
  };
}

export function useTenant() {
  const { tenant } = use(ViewerContext);
  if (!tenant) throw new Error('This page needs the key of a tenant.');
  return tenant;
}
