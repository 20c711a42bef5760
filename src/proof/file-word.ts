import { encodeBody } from '../protocol/codec';
import { textOf } from '../protocol/errors';
import { type Msg, msg } from '../protocol/msg';
import { senderOf, transactionId } from '../protocol/transaction';
import { findIssuerEntry, type IssuerEntry, type IssuerStatement, readIssuerFile } from './issuer-file';
import type { Proof } from './proof';

/** What an issuer file says of one proof. */
export type FileWord =
  | { kind: 'valid'; statement: IssuerStatement; withdraws: boolean }
  | { kind: 'void'; problem: Msg; withdrawsForOtherSite?: boolean };

function wordOf(entries: IssuerEntry[], { signed: { transaction }, site }: Proof): FileWord {
  const [address, id] = [senderOf(transaction), transactionId(encodeBody(transaction))];
  const own = entries.filter(({ statement }) => statement.address === address);
  const withdraws = own.some(({ statement }) => statement.withdrawn.includes(id));
  const entry = site === undefined ? undefined : findIssuerEntry(own, site, address);
  if (entry) return { kind: 'valid', statement: entry.statement, withdraws };
  const other = own[0]?.statement.site;
  if (other === undefined) return { kind: 'void', problem: msg('It does not list the account that signed.') };
  const problem =
    site === undefined
      ? msg('It is for {other}, and the proof names no site.', { other })
      : msg('It is for {other}, and the proof names {site}.', { other, site });
  return { kind: 'void', problem, withdrawsForOtherSite: withdraws };
}

/** Never throws: a file that is damaged, or is for another site or account, is void. */
export function consultIssuerFile(text: unknown, proof: Proof): FileWord {
  try {
    return wordOf(readIssuerFile(text), proof);
  } catch (error) {
    return { kind: 'void', problem: textOf(error) };
  }
}
