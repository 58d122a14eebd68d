import { Badge } from '../../ui/Notice';

export const TenantStatus = ({ suspended }: { suspended: boolean }) =>
  suspended ? <Badge tone="bad">Suspended</Badge> : <Badge tone="good">Active</Badge>;
