import type { ReactElement } from 'react';
import { toBase58, toBase64, toHex } from '../../../protocol/bytes';
import type { DataEntry } from '../../../protocol/transaction';
import { asText } from '../../../ui/wording/escapes';
import { namedAddresses, typeName } from '../names/names';
import { hexOfType } from '../../../ui/wording/words';
import { SafeText } from '../../../ui/controls/SafeText';
import { useWallet } from '../worker/wallet-state';

/** Always whole. A name goes beside it and never in its place. */
export function NamedAddress({ address, name }: { address: string; name?: string }): ReactElement {
  const knownAs = namedAddresses(useWallet()).get(address);
  const shown = name ?? knownAs;
  return (
    <span className="named-address">
      {shown && (
        <span className="name">
          <SafeText text={shown} />
        </span>
      )}
      <span className="mono">{address}</span>
    </span>
  );
}

export function TypeValue({ type }: { type: bigint }): ReactElement {
  const name = typeName(useWallet(), type);
  return (
    <span>
      {String(type)} <span className="muted">({hexOfType(type)})</span> {name && <SafeText text={name} />}
    </span>
  );
}

function Encoded({ encoding, text }: { encoding: string; text: string }): ReactElement {
  return (
    <span className="encoded">
      <span className="muted">{encoding}</span> <span className="mono">{text}</span>
    </span>
  );
}

function QuotedText({ text }: { text: string }): ReactElement {
  return text === '' ? (
    <span className="muted">empty</span>
  ) : (
    <span className="quoted">
      <SafeText text={text} />
    </span>
  );
}

export function SubjectValue({ subject }: { subject: Uint8Array }): ReactElement {
  if (subject.length === 0) return <span>none</span>;
  const text = asText(subject);
  return (
    <>
      {text !== undefined && <QuotedText text={text} />}
      <Encoded encoding="hex" text={toHex(subject)} />
      <Encoded encoding="base58" text={toBase58(subject)} />
    </>
  );
}

/** For a row in a list, whose details show the whole. */
export function SubjectHint({ subject }: { subject: Uint8Array }): ReactElement {
  const characters = Array.from(asText(subject) ?? toBase58(subject));
  return <SafeText text={characters.slice(0, 28).join('') + (characters.length > 28 ? '…' : '')} />;
}

export function EntryValue({ entry }: { entry: DataEntry }): ReactElement {
  if (entry.type === 'string') return <QuotedText text={entry.value} />;
  if (entry.type !== 'binary') return <span>{String(entry.value)}</span>;
  if (entry.value.length === 0) return <QuotedText text="" />;
  return (
    <>
      <Encoded encoding="hex" text={toHex(entry.value)} />
      <Encoded encoding="base64" text={toBase64(entry.value)} />
    </>
  );
}
