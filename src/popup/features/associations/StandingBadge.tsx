import type { ReactNode } from 'react';
import type { Relation } from './relations';

export function StandingBadge({ standing }: Pick<Relation, 'standing'>): ReactNode {
  if (standing === 'active') return null;
  if (standing === 'expiring') return <span className="badge tone-warning">Expires soon</span>;
  return <span className="badge">{standing === 'revoked' ? 'Revoked' : 'Expired'}</span>;
}
