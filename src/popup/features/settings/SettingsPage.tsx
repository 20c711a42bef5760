import type { ReactElement } from 'react';
import { runtime } from 'webextension-polyfill';
import { Heading } from '../../../ui/controls/Heading';
import { Names } from './Names';
import { Networks } from './Networks';
import { Security } from './Security';

export function SettingsPage(): ReactElement {
  return (
    <div className="stack loose">
      <Heading>Settings</Heading>
      <Networks />
      <Security />
      <Names />
      <small>Liaison {runtime.getManifest().version}. It has not been audited.</small>
    </div>
  );
}
