import { describeClock } from '../node/tip';
import { type Msg, msg } from '../protocol/msg';
import type { TransactionStatus } from './activity';

function causeOf(status: TransactionStatus): Msg | undefined {
  if (status.state === 'overtaken')
    return msg(
      'It was not sent: a later transaction about the same association came first, and that one stands.',
    );
  if (status.state !== 'refused' && status.state !== 'too-old') return undefined;
  return status.error === undefined || status.message === undefined
    ? msg('It is over 90 minutes old and not on the chain. A node no longer puts it in a block.')
    : msg('The node refused the transaction: {reason}', { reason: status.message });
}

/** Why a transaction is not on the chain and will not get there, for the site and for the user alike. */
export function describeFailure(status: TransactionStatus): Msg | undefined {
  const cause = causeOf(status);
  const clockAhead = 'clockAhead' in status ? status.clockAhead : undefined;
  return cause && clockAhead ? msg('{clock} {cause}', { clock: describeClock(clockAhead), cause }) : cause;
}
