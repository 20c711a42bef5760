import type { ReactElement } from 'react';
import { encode } from 'uqr';
import { DialogButton } from '../../../ui/controls/Dialog';

function QrCode({ text }: { text: string }): ReactElement {
  const { size, data } = encode(text, { border: 4, ecc: 'M' });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  // Dark on white in both themes, as scanners expect.
  return (
    <svg className="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="The address as a QR code">
      <rect width={size} height={size} fill="#fff" />
      <path d={modules} fill="#000" />
    </svg>
  );
}

export function QrButton({ address }: { address: string }): ReactElement {
  return (
    <DialogButton label="QR code" title="Your address">
      {() => (
        <>
          <QrCode text={address} />
          <p className="mono centered">{address}</p>
        </>
      )}
    </DialogButton>
  );
}
