import { ErrorCode, WalletError } from '../protocol/errors';

export type NodeProblem = 'absent' | 'slow' | 'stalled' | 'wrong-network' | 'nonsense';

/** The node cannot be relied on now. A node that refuses a transaction is not this. */
export class NodeError extends WalletError {
  constructor(
    readonly problem: NodeProblem,
    message: string,
  ) {
    super(ErrorCode.NodeUnavailable, message);
  }
}

export function nonsense(cause: string): NodeError {
  return new NodeError('nonsense', `The node's answer makes no sense: ${cause}.`);
}
