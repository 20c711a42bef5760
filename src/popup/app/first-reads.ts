import { queueState } from '../features/approval/queue-state';
import { walletState } from '../shared/worker/wallet-state';

export const isApprovalWindow = document.body.classList.contains('in-approval');

/** The entry imports this file first, so that the worker answers while React DOM starts. */
export const firstReads = Promise.all([walletState.refresh(), isApprovalWindow && queueState.refresh()]);
