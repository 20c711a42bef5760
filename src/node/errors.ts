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

function gatewayText(status: number): Msg {
  // A browser hides a redirect's status, and gives 0.
  if (status < 400)
    return msg(
      'The node’s address answers with a redirect, which is not followed. Set the address that it leads to.',
    );
  if (status === 401 || status === 403 || status === 407)
    return msg(
      'The node’s address answers HTTP {status}: access is denied. Liaison sends no password, so ask its owner to let you in, or set another node.',
      { status },
    );
  if (status === 404)
    return msg('The node’s address answers HTTP 404: there is no LTO node at this path. Check the address.');
  if (status === 413)
    return msg(
      'The node’s address answers HTTP 413: the transaction is too large for its gateway. Ask its owner to allow 64 KB, or set another node.',
    );
  return msg('The node’s address answers HTTP {status}, which no LTO node does. Check the address.', {
    status,
  });
}

/** For an answer that did not come from the node itself. */
export function statusError({ status, headers }: Response): NodeError {
  const retryAfter = headers.get('Retry-After') ?? undefined;
  if (status === 429 || (status === 503 && retryAfter))
    return new NodeError(
      'busy',
      msg('The node is busy: it answered HTTP {status}. Try again later.', { status }),
      retryAfter,
    );
  if (status >= 500 || status === 408)
    return new NodeError(
      status === 504 || status === 408 ? 'slow' : 'absent',
      msg('The node is not available: it answered HTTP {status}.', { status }),
    );
  return new NodeError('gateway', gatewayText(status));
}
