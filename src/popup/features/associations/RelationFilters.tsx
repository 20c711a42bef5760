import { type ReactElement, useMemo } from 'react';
import { Choices, Select, TextField } from '../../../ui/controls/fields';
import { typeLabel } from '../../../ui/transaction/naming';
import { escapedText } from '../../../ui/wording/escapes';
import { t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import { namingOf } from '../../shared/names/naming';
import { useWallet } from '../../shared/worker/wallet-state';
import { type Direction, type Filter, isActive, type Relation, SOON_DAYS } from './relations';
import type { Relations } from './use-chain';

export type ListView = Filter & { direction: Direction };

/** More than this in a menu helps nobody, and search finds a type too. */
const MAX_TYPES_OFFERED = 100;

interface Props {
  relations: Relations;
  /** Those that the filters choose from. */
  candidates: readonly Relation[];
  view: ListView;
  onView: (view: ListView) => void;
}

export function RelationFilters({ relations, candidates, view, onView }: Props): ReactElement {
  const wallet = useWallet();
  const types = useMemo(
    () =>
      [...new Set(candidates.map(({ associationType }) => associationType))]
        .sort((a, b) => Number(a - b))
        .slice(0, MAX_TYPES_OFFERED),
    [candidates],
  );
  const offered = view.type === '' ? types : [...new Set([...types, BigInt(view.type)])];
  const active = (direction: Direction): string => formatCount(relations[direction].filter(isActive).length);
  const expiring = relations[view.direction].filter(({ standing }) => standing === 'expiring').length;
  return (
    <>
      <Choices
        label={t('Direction')}
        look="tabs"
        value={view.direction}
        onChange={(direction) => onView({ ...view, direction, type: '' })}
        options={[
          ['outgoing', `Outgoing (${active('outgoing')})`],
          ['incoming', `Incoming (${active('incoming')})`],
        ]}
      />
      <div className="columns filters">
        <TextField
          label={t('Search')}
          type="search"
          value={view.search}
          onChange={(search) => onView({ ...view, search })}
        />
        <Select
          label={t('Show')}
          value={view.standing}
          onChange={(standing) => onView({ ...view, standing })}
          options={[
            ['active', 'Active'],
            ['expiring', `Expiring in ${SOON_DAYS} days (${formatCount(expiring)})`],
            ['ended', 'Revoked or expired'],
          ]}
        />
        <Select
          label={t('Type')}
          value={view.type}
          onChange={(type) => onView({ ...view, type })}
          options={[
            ['', 'All'],
            ...offered.map(
              (type) =>
                [
                  String(type),
                  escapedText(typeLabel(namingOf(wallet), wallet.settings.networkId ?? 'L', type)),
                ] as const,
            ),
          ]}
        />
      </div>
    </>
  );
}
