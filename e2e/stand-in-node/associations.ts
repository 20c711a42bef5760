import { entriesJson, subjectText, type Transaction } from './transaction';

/** An item of the status route. */
export interface Association {
  sender: string;
  type: bigint;
  recipient: string;
  subject: string | null;
  timestamp: number;
  expires: bigint | null;
  data: unknown[];
}

export function associationOf(transaction: Transaction, blockTime: number): Association {
  return {
    sender: transaction.sender.address,
    type: transaction.associationType,
    recipient: transaction.recipient,
    subject: subjectText(transaction) ?? null,
    timestamp: blockTime,
    expires: transaction.expires || null,
    data: entriesJson(transaction.data),
  };
}

function identify({ sender, recipient, type, subject }: Association): string {
  return [sender, recipient, type, subject].join(' ');
}

function isLive({ expires }: Association, time: number): boolean {
  return expires === null || expires > time;
}

export class Associations {
  private readonly byIdentifier = new Map<string, Association>();

  issue(association: Association): void {
    if (isLive(association, association.timestamp)) this.byIdentifier.set(identify(association), association);
    else this.revoke(association);
  }

  revoke(association: Association): void {
    this.byIdentifier.delete(identify(association));
  }

  isActive(association: Association, time: number): boolean {
    const stored = this.byIdentifier.get(identify(association));
    return stored !== undefined && isLive(stored, time);
  }

  activeFor(address: string, time: number): { outgoing: Association[]; incoming: Association[] } {
    const active = [...this.byIdentifier.values()].filter((association) => isLive(association, time));
    return {
      outgoing: active.filter(({ sender }) => sender === address),
      incoming: active.filter(({ recipient }) => recipient === address),
    };
  }
}
