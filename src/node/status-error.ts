import type { Msg } from '../protocol/msg';
import { msg } from '../protocol/msg';
import { NodeError } from './errors';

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
