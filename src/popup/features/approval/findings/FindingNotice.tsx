import type { ReactElement, ReactNode } from 'react';
import type { Finding } from '../../../../review/finding';
import { Notice, type Tone } from '../../../../ui/controls/Notice';
import { NamedAddress } from '../../../../ui/transaction/NamedAddress';
import { useNaming } from '../../../../ui/transaction/naming';
import { t } from '../../../../ui/wording/translate';
import { wordsFor } from './wording';

const MAX_PAIRS_SHOWN = 3;

export const toneOf = ({ severity }: Finding): Tone => (severity === 'note' ? 'info' : severity);

function Pairs({
  found: { code, pairs },
}: {
  found: Finding<'look-alike' | 'look-alike-in-batch'>;
}): ReactNode {
  const naming = useNaming();
  const isKnown = code === 'look-alike';
  return pairs.slice(0, MAX_PAIRS_SHOWN).map(({ recipient, resembles }) => (
    <div key={recipient + resembles} className="stack tight look-alike">
      <NamedAddress
        address={resembles}
        unlike={recipient}
        name={isKnown ? (naming.address(resembles) ?? t('The address that you know')) : ''}
      />
      <NamedAddress address={recipient} unlike={resembles} name={isKnown ? t('The recipient') : ''} />
    </div>
  ));
}

/** With `count`, it stands for that many items of a batch. */
export function FindingNotice({
  found,
  count,
  children,
}: {
  found: Finding;
  count?: number;
  children?: ReactNode;
}): ReactElement {
  const [title, detail] = wordsFor(found);
  return (
    <Notice
      tone={toneOf(found)}
      role={found.severity === 'note' ? undefined : 'alert'}
      title={count ? t('{title}: {count, plural, one {# item} other {# items}}', { title, count }) : title}
    >
      <p>{detail}</p>
      {'pairs' in found && <Pairs found={found} />}
      {children}
    </Notice>
  );
}
