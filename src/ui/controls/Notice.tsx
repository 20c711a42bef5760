import type { ReactElement, ReactNode } from 'react';
import { Icon } from './Icon';

const ICONS = {
  info: 'info',
  unknown: 'question',
  good: 'check',
  warning: 'alert',
  serious: 'alert',
} as const;

export type Tone = keyof typeof ICONS;

interface Props {
  tone: Tone;
  title?: ReactNode;
  role?: 'alert' | 'status';
  children?: ReactNode;
}

export function Notice({ tone, title, role, children }: Props): ReactElement {
  return (
    <div className={`notice tone-${tone}`} role={role}>
      <Icon name={ICONS[tone]} />
      <div className="notice-body">
        {title && <strong>{title}</strong>}
        {typeof children === 'string' ? <p>{children}</p> : children}
      </div>
    </div>
  );
}

export function ErrorNotice({ message }: { message: string | undefined }): ReactNode {
  return (
    message && (
      <Notice tone="serious" role="alert">
        {message}
      </Notice>
    )
  );
}

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="empty">
      <strong>{title}</strong>
      {children}
    </div>
  );
}

export function Loading({ children }: { children: string }): ReactElement {
  return (
    <p className="loading" role="status">
      {children}
    </p>
  );
}
