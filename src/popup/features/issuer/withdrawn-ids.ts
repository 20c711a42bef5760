import type { HistoryEvent } from '../../../node/answers';
import type { History } from '../../../node/history';
import { readProof } from '../../../proof/proof';
import { looksLikeProof } from '../../../proof/proof-text';
import type { Address } from '../../../protocol/address';
import { encodeBody } from '../../../protocol/codec';
import { FieldError } from '../../../protocol/errors';
import { msg } from '../../../protocol/msg';
import { associationKey, ISSUE, REVOKE, senderOf, transactionId } from '../../../protocol/transaction';
import { sameData } from '../../../review/effect';
import { groupBy } from '../../../review/group-by';

const TRANSACTION_ID = /^[1-9A-HJ-NP-Za-km-z]{43,44}$/;

/** The ids that the user names by hand: one id, proof or link on each line. */
export function readWithdrawnIds(text: string, address: Address): string[] {
  return text.split('\n').flatMap((line, index) => {
    const given = line.trim();
    if (given === '' || TRANSACTION_ID.test(given)) return given || [];
    const field = msg('Line {number}', { number: index + 1 });
    if (!looksLikeProof(given))
      throw new FieldError(field, msg('is not a proof, a link or a transaction id'));
    const { transaction } = readProof(given).signed;
    if (senderOf(transaction) !== address) throw new FieldError(field, msg('was issued by another account'));
    return transactionId(encodeBody(transaction));
  });
}

/** A plain renewal leaves the old proof true, and within one block either of two issues may have won. */
function ends(later: HistoryEvent, issue: HistoryEvent): boolean {
  if (later.type === REVOKE) return true;
  const isShorter = (Number(later.expires) || Infinity) < (Number(issue.expires) || Infinity);
  return later.height > issue.height && (isShorter || !sameData(issue.data, later.data));
}

/** Issues that a node's history shows as revoked or changed, whichever computer signed them. */
export function endedInHistory({ events }: History, address: Address): string[] {
  const stories = groupBy(
    events.filter(({ sender }) => sender === address),
    associationKey,
  );
  return [...stories.values()].flatMap((newestFirst) =>
    newestFirst.flatMap((event, index) =>
      event.type === ISSUE && newestFirst.some((later, position) => position < index && ends(later, event))
        ? event.id
        : [],
    ),
  );
}
