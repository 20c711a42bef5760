import { Accounts } from './accounts';
import { associationOf, Associations } from './associations';
import { invalid, mistimed, Refusal, stateCheckFailed } from './refusal';
import { feeUnits } from './rules';
import { type Accepted, ISSUE, REVOKE } from './transaction';

const MINUTE = 60_000;

export interface Mined {
  transaction: Accepted;
  height: number;
  payer: string;
  chargedFee: bigint;
}

/** The waiting transactions, the blocks, and the state that they lead to. */
export class Chain {
  readonly accounts = new Accounts();
  readonly associations = new Associations();
  readonly waiting = new Map<string, Accepted>();
  /** In the order of mining. */
  readonly mined = new Map<string, Mined>();
  feePrice = 100_000n;
  clockOffset = 0;
  stalled = false;
  height = 1;
  lastBlockTime = Date.now();

  constructor(readonly networkId: string) {}

  submit(transaction: Accepted): void {
    const { id, type } = transaction;
    if (this.waiting.has(id)) return;
    const earlier = this.mined.get(id);
    if (earlier) {
      throw stateCheckFailed(`Transaction ${id} is already in the state on a height of ${earlier.height}`);
    }
    const time = this.lastBlockTime;
    if (type === REVOKE && !this.associations.isActive(associationOf(transaction, time), time)) {
      throw invalid("The association doesn't exist");
    }
    this.judge(transaction);
    this.waiting.set(id, transaction);
  }

  mine(): number {
    if (this.stalled) return this.height;
    this.height += 1;
    const block = [...this.waiting.values()].filter((transaction) => this.include(transaction));
    this.waiting.clear();
    this.lastBlockTime = this.now();
    // Revokes go last, because within a block they win.
    for (const issue of block.filter(({ type }) => type === ISSUE)) {
      this.associations.issue(associationOf(issue, this.lastBlockTime));
    }
    for (const revoke of block.filter(({ type }) => type === REVOKE)) {
      this.associations.revoke(associationOf(revoke, this.lastBlockTime));
    }
    return this.height;
  }

  private now(): number {
    return Date.now() + this.clockOffset;
  }

  /** Only mined transactions count against a balance, so this runs again when the block is made. */
  private judge(transaction: Accepted): Pick<Mined, 'payer' | 'chargedFee'> {
    const { timestamp, fee, sponsor, sender } = transaction;
    if (timestamp > this.now() + 90 * MINUTE) {
      throw mistimed(`Transaction ts ${timestamp} is from far future. BlockTime: ${this.now()}`);
    }
    if (timestamp < this.lastBlockTime - 120 * MINUTE) {
      throw mistimed(`Transaction ts ${timestamp} is too old. Previous block time: ${this.lastBlockTime}`);
    }
    const chargedFee = feeUnits(transaction) * this.feePrice;
    if (fee < chargedFee) throw stateCheckFailed(`Not enough fee, actual: ${fee} required: ${chargedFee}`);
    return { chargedFee, payer: this.accounts.findPayer((sponsor ?? sender).address, chargedFee) };
  }

  /** False for a transaction that has stopped being valid while it waited. */
  private include(transaction: Accepted): boolean {
    try {
      const { payer, chargedFee } = this.judge(transaction);
      this.accounts.setBalance(payer, this.accounts.balanceOf(payer) - chargedFee);
      this.mined.set(transaction.id, { transaction, height: this.height, payer, chargedFee });
      return true;
    } catch (error) {
      if (error instanceof Refusal) return false;
      throw error;
    }
  }
}
