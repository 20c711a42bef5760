// The entry of all three pages. The approval window is in this file's bundle, since it must open fast.
import { firstReads, isApprovalWindow } from './first-reads';
import type { ReactElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import '../../ui/styles/index.css';
import { ApprovalWindow } from './ApprovalWindow';
import { Boundary } from '../../ui/controls/Boundary';
import { UncaughtFailure } from '../../ui/controls/UncaughtFailure';

/** Reads first and renders once, so that the first paint is the real screen. */
async function loadScreen(): Promise<ReactElement> {
  if (isApprovalWindow) {
    await firstReads;
    return <ApprovalWindow />;
  }
  const [{ WalletApp }] = await Promise.all([import('./Shell'), firstReads]);
  return <WalletApp />;
}

const root = createRoot(document.getElementById('root') as HTMLElement);
void loadScreen().then((screen) =>
  flushSync(() =>
    root.render(
      <Boundary>
        {screen}
        <UncaughtFailure />
      </Boundary>,
    ),
  ),
);
