import { createRoot } from 'react-dom/client';
import '../styles/index.css';
import './approval.css';
import { Boundary } from '../ui/Boundary';
import { walletState } from '../worker/wallet-state';
import { ApprovalWindow } from './ApprovalWindow';
import { queueState } from './queue-state';

// Read first and render once: the window's first paint is the request itself.
await Promise.all([walletState.refresh(), queueState.refresh()]);

createRoot(document.getElementById('root') as HTMLElement).render(
  <Boundary>
    <ApprovalWindow />
  </Boundary>,
);
