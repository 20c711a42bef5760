import type { ReactElement, ReactNode } from 'react';
import type { Judgement, Status } from '../../proof/verdict';
import { type Msg, msg } from '../../protocol/msg';
import { Notice, type Tone } from '../controls/Notice';
import { escapedMessage, rich, t, translate } from '../wording/translate';

const LOOKS: Record<Status, { name: Msg; tone: Tone }> = {
  invalid: { name: msg('Invalid'), tone: 'serious' },
  expired: { name: msg('Expired'), tone: 'serious' },
  ended: { name: msg('Ended'), tone: 'serious' },
  replaced: { name: msg('Replaced'), tone: 'warning' },
  active: { name: msg('Active'), tone: 'good' },
  unpublished: { name: msg('Not published'), tone: 'unknown' },
  unknown: { name: msg('Status unknown'), tone: 'unknown' },
};

interface Props extends Judgement {
  /** Anybody can make an active association, so it is green only once something says who did. */
  isIssuerKnown?: boolean;
  children?: ReactNode;
}

export function Verdict({ status, reason, isIssuerKnown, children }: Props): ReactElement {
  const { name, tone } = LOOKS[status];
  return (
    <div className="verdict">
      <Notice tone={tone === 'good' && !isIssuerKnown ? 'info' : tone} title={translate(name)} role="status">
        <p>{escapedMessage(reason)}</p>
        {children}
      </Notice>
    </div>
  );
}

export function IssuerLine({ site, isExpected }: { site?: string; isExpected?: boolean }): ReactElement {
  if (isExpected) return <p>{t('It was signed by the issuer that you expect.')}</p>;
  if (site === undefined) return <p>{t('Who signed it is not confirmed.')}</p>;
  return (
    <p>{rich('It comes from {site}. Whether to trust that site is up to you.', { site: <b>{site}</b> })}</p>
  );
}
