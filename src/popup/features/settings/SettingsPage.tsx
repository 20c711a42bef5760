import type { ReactElement } from 'react';
import { runtime } from 'webextension-polyfill';
import { Heading } from '../../../ui/controls/Heading';
import { t } from '../../../ui/wording/translate';
import { Names } from './Names';
import { Networks } from './Networks';
import { Security } from './Security';
import { Types } from './Types';

export function SettingsPage(): ReactElement {
  return (
    <div className="stack loose">
      <Heading>{t('Settings')}</Heading>
      <Networks />
      <Security />
      <Types />
      <Names />
      <small>
        {t('Liaison {version}. It has not been audited.', { version: runtime.getManifest().version })}
      </small>
    </div>
  );
}
