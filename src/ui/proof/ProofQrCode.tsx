import type { ReactElement } from 'react';
import { toUtf8 } from '../../protocol/bytes';
import { QrCode } from '../controls/QrCode';
import { t } from '../wording/translate';

/** A code can hold 2,953 bytes, but its squares are then too small for a phone's camera. */
export const MAX_QR_BYTES = 2000;
/** Up to here there is room for more error correction, which a creased paper needs. */
const ROOMY_BYTES = 600;

export const fitsQrCode = (text: string): boolean => toUtf8(text).length <= MAX_QR_BYTES;

export function ProofQrCode({ text }: { text: string }): ReactElement {
  return (
    <QrCode text={text} label={t('The proof as a QR code')} ecc={text.length > ROOMY_BYTES ? 'L' : 'M'} />
  );
}
