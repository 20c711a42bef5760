import type { ReactElement } from 'react';
import { DialogButton } from '../../../ui/controls/Dialog';
import { QrCode } from '../../../ui/controls/QrCode';
import { t } from '../../../ui/wording/translate';

export function QrButton({ address }: { address: string }): ReactElement {
  return (
    <DialogButton label={t('QR code')} title={t('Your address')}>
      {() => (
        <>
          <QrCode text={address} label={t('The address as a QR code')} />
          <p className="mono centered">{address}</p>
        </>
      )}
    </DialogButton>
  );
}
