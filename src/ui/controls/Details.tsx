import { type ReactElement, type ReactNode, useState } from 'react';

export function Details({ children }: { children: ReactNode }): ReactElement {
  return <dl className="details">{children}</dl>;
}

/** With `wide`, the value gets a line of its own, as an address needs. */
export function Detail({
  label,
  wide,
  children,
}: {
  label: ReactNode;
  wide?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <div className={wide ? 'wide' : undefined}>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** Its contents are worked out only once it is opened. */
export function Disclosure({
  summary,
  children,
}: {
  summary: string;
  children: () => ReactNode;
}): ReactElement {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {open && children()}
    </details>
  );
}
