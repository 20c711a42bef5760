import type { ReactNode } from 'react';
import { t } from '../../../ui/wording/translate';
import type { Relation } from '../../shared/relations/relations';

export function StandingBadge({ standing }: Pick<Relation, 'standing'>): ReactNode {
  if (standing === 'active') return null;
  if (standing === 'expiring') return <span className="badge tone-warning">{t('Expires soon')}</span>;
  return <span className="badge">{standing === 'revoked' ? t('Revoked') : t('Expired')}</span>;
}
