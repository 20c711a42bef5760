import { ErrorCode, WalletError } from '../protocol/errors';
import { type Msg, msg } from '../protocol/msg';

/** `busy` asks for patience. `gateway` is something in front of the node that will not let the wallet through. */
export type NodeProblem = 'absent' | 'slow' | 'busy' | 'gateway' | 'stalled' | 'wrong-network' | 'nonsense';

const LONGEST_PAUSE_MS = 86_400_000;

/** The node cannot be relied on now. A node that refuses a transaction is not this. */
export class NodeError extends WalletError {
  constructor(
    readonly problem: NodeProblem,
    text: Msg,
    /** The `Retry-After` header: seconds, or a date. */
    readonly retryAfter?: string,
  ) {
    super(ErrorCode.NodeUnavailable, text);
  }

  /** How long the node asked to be left alone, if it said so. */
  pauseAt(now: number): number | undefined {
    const { retryAfter = '' } = this;
    const ms = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
    return ms > 0 ? Math.min(ms, LONGEST_PAUSE_MS) : undefined;
  }
}

export function nonsense(cause: Msg): NodeError {
  return new NodeError('nonsense', msg("The node's answer makes no sense: {cause}.", { cause }));
}
