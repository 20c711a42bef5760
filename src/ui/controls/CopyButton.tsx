import { type ReactElement, useEffect, useState } from 'react';
import { t } from '../wording/translate';
import { ActionButton } from './Button';
import { Icon } from './Icon';

export function CopyButton({
  label,
  text,
}: {
  label: string;
  text: string | (() => Promise<string>);
}): ReactElement {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), 2000);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(typeof text === 'string' ? text : await text());
    setCopied(true);
  }

  return (
    <ActionButton className="small" action={copy}>
      <Icon name={copied ? 'check' : 'copy'} />
      {label}
      <span className="visually-hidden" role="status">
        {copied && t('Copied')}
      </span>
    </ActionButton>
  );
}
