import { refusal } from '../../files/refusal';
import { msg } from '../../protocol/msg';
import { ISSUE, REVOKE } from '../../protocol/transaction';
import { fold } from './calendar-words';
import { type Cell, quoted } from './cell';

// With the words of a status column, so that one can serve as the action.
const ISSUES =
  /^(issued?|add|renew|active|16|uitgeven|toevoegen|verlengen|actief|ausstellen|hinzufugen|verlangern|aktiv|emettre|ajouter|actif|emitir|anadir|activo)$/;
const REVOKES =
  /^(revoked?|removed?|intrekken|ingetrokken|verwijderen|widerrufen|entfernen|revoquer|revoque|revocar|revocado)$/;
const ENDED =
  /^(inactive|cancell?ed|expired|ended|suspended|withdrawn|deleted|terminated|resigned|lapsed|deceased|left|former|overleden|uitgeschreven|verstorben|ausgeschieden|decede|fallecido|inactief|opgezegd|verlopen|inaktiv|gekundigt|ausgetreten|abgelaufen|inactif|annule|expire|inactivo|cancelado|baja)$/;

export function readAction(cell: Cell): number {
  if (ISSUES.test(fold(cell.text))) return ISSUE;
  if (cell.text === '17' || saysEnded(cell.text)) return REVOKE;
  throw refusal(msg('{cell} is not an action. Write "issue" or "revoke".', quoted(cell)));
}

/** Whether a cell suggests that its row should not be issued. */
export function saysEnded(text: string): boolean {
  if (text.length > 20 || /\d/.test(text)) return false;
  const word = fold(text.trim());
  return REVOKES.test(word) || ENDED.test(word);
}
