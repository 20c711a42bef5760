// The entry of all three pages. The approval window is in this file's bundle, since it must open fast.
import type { ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import './styles/index.css';
import { ApprovalWindow } from './approval/ApprovalWindow';
import { queueState } from './approval/queue-state';
import { Boundary } from './ui/Boundary';
import { UncaughtFailure } from './ui/UncaughtFailure';
import { walletState } from './worker/wallet-state';

/** Reads first and renders once, so that the first paint is the real screen. */
async function loadScreen(): Promise<ReactElement> {
  if (document.body.classList.contains('in-approval')) {
    await Promise.all([walletState.refresh(), queueState.refresh()]);
    return <ApprovalWindow />;
  }
  const [{ WalletApp }] = await Promise.all([import('./shell/Shell'), walletState.refresh()]);
  return <WalletApp />;
}

const root = createRoot(document.getElementById('root') as HTMLElement);
void loadScreen().then((screen) =>
  root.render(
    <Boundary>
      {screen}
      <UncaughtFailure />
    </Boundary>,
  ),
);
