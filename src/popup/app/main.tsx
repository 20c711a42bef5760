// The entry of all three pages. The approval window is in this file's bundle, since it must open fast.
import { firstReads, isApprovalWindow } from './first-reads';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Boundary } from '../../ui/controls/Boundary';
import { UncaughtFailure } from '../../ui/controls/UncaughtFailure';
import '../../ui/styles/index.css';
import { ApprovalWindow } from './ApprovalWindow';
import { hasStaleWorker, reloadOnce } from './stale-worker';
import { StaleWorker } from './StaleWorker';

/** Reads first and renders once, so that the first paint is the real screen. */
async function loadScreen(): Promise<ReactNode> {
  const [shell] = await Promise.all([isApprovalWindow ? undefined : import('./Shell'), firstReads]);
  if (hasStaleWorker()) return !reloadOnce() && <StaleWorker />;
  return shell ? <shell.WalletApp /> : <ApprovalWindow />;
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
