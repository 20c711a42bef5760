import { type Block, inStoredOrder } from './block';
import {
  ANCHOR,
  type AssociationTransaction,
  entriesJson,
  type Identified,
  ISSUE,
  REVOKE,
  subjectText,
} from './transaction';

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

type Side = 'outgoing' | 'incoming';

/** The last word on each key of one list. A revoke leaves `undefined`, which hides an older block's item. */
type List = Map<string, Association | undefined>;

function associationOf(transaction: AssociationTransaction, timestamp: number): Association {
  return {
    sender: transaction.sender.address,
    type: transaction.associationType,
    recipient: transaction.recipient,
    subject: subjectText(transaction) ?? null,
    timestamp,
    expires: transaction.expires ?? null,
    data: entriesJson(transaction.data),
  };
}

/** The sender is no part of the key, so in an incoming list senders overwrite and revoke one another. */
function keyOf({ recipient, type, subject }: Association): string {
  return [recipient, type, subject].join(' ');
}

/**
 * Of several issues of one association, the one with the greatest id counts. The node is as arbitrary
 * only in a block of five or more, but a wallet never knows how full its block will be.
 */
function winningIssues(transactions: Identified<AssociationTransaction>[]): AssociationTransaction[] {
  const winners = new Map<string, Identified<AssociationTransaction>>();
  for (const issue of transactions.filter(({ type }) => type === ISSUE)) {
    const identifier = [issue.sender.address, issue.recipient, issue.associationType, issue.subject].join(
      ' ',
    );
    if (issue.id > (winners.get(identifier)?.id ?? '')) winners.set(identifier, issue);
  }
  return [...winners.values()];
}

/** The lists of every address, as a run of blocks leaves them. */
class Lists {
  private readonly byOwner = new Map<string, List>();

  of(side: Side, address: string): List {
    return this.byOwner.get(`${side} ${address}`) ?? new Map<string, undefined>();
  }

  write(about: Association, state: Association | undefined): void {
    const key = keyOf(about);
    this.byOwner.set(`outgoing ${about.sender}`, this.of('outgoing', about.sender).set(key, state));
    this.byOwner.set(`incoming ${about.recipient}`, this.of('incoming', about.recipient).set(key, state));
  }

  /** Revokes go last, so within a block they win. */
  writeBlock(block: Block, timestamp: number): void {
    const transactions = inStoredOrder(block)
      .map(({ transaction }) => transaction)
      .filter((transaction) => transaction.type !== ANCHOR);
    for (const issue of winningIssues(transactions)) {
      const association = associationOf(issue, timestamp);
      this.write(association, association);
    }
    for (const revoke of transactions.filter(({ type }) => type === REVOKE)) {
      this.write(associationOf(revoke, timestamp), undefined);
    }
  }
}

/** What the status route knows: the closed blocks, with the open block laid over them. */
export class Associations {
  private readonly closed = new Lists();
  private open = new Lists();

  /** The node judges expiry by the time of its last closed block, which is up to two blocks ago. */
  constructor(private closedTime: number) {}

  seed(association: Omit<Association, 'timestamp'>): void {
    const { sender, type, recipient, subject, expires, data } = association;
    const dated = { sender, type, recipient, subject, timestamp: this.closedTime, expires, data };
    this.closed.write(dated, dated);
  }

  /** Until the block closes, the node dates its associations just after the block before it. */
  setOpenBlock(block: Block): void {
    this.open = new Lists();
    this.open.writeBlock(block, this.closedTime + 1);
  }

  closeBlock(block: Block): void {
    this.closed.writeBlock(block, block.time);
    this.closedTime = block.time;
    this.open = new Lists();
  }

  list(side: Side, address: string): Association[] {
    const merged = new Map([...this.closed.of(side, address), ...this.open.of(side, address)]);
    return [...merged.values()].filter((association) => this.isActive(association));
  }

  canRevoke(revoke: AssociationTransaction): boolean {
    const key = keyOf(associationOf(revoke, this.closedTime));
    const open = this.open.of('outgoing', revoke.sender.address);
    return this.isActive((open.has(key) ? open : this.closed.of('outgoing', revoke.sender.address)).get(key));
  }

  private isActive(association: Association | undefined): association is Association {
    return (
      association !== undefined && (association.expires === null || association.expires > this.closedTime)
    );
  }
}
