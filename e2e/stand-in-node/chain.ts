import { Accounts } from './accounts';
import { Associations } from './associations';
import type { Block, Mined } from './block';
import { feeToCharge } from './fees';
import { Pool } from './pool';
import { ProofCheck } from './proofs';
import { invalid, mistimed, Refusal, stateCheckFailed } from './refusal';
import { type Identified, ISSUE, REVOKE } from './transaction';

const MINUTE = 60_000;

/** The waiting transactions, the blocks, and the state that they lead to. */
export class Chain {
  readonly accounts = new Accounts();
  readonly pool = new Pool();
  readonly proofCheck = new ProofCheck();
  readonly associations: Associations;
  /** Oldest first, and only those that hold transactions. */
  readonly closedBlocks: Block[] = [];
  /** By id, in closed blocks and in the open one. */
  readonly mined = new Map<string, Mined>();
  openBlock: Block;
  feePrice = 100_000n;
  clockOffset = 0;
  stalled = false;
  keepsHistory = false;

  constructor(
    readonly networkId: string,
    private readonly clock: () => number,
  ) {
    this.openBlock = { height: 1, time: this.now(), content: [] };
    this.associations = new Associations(this.openBlock.time);
  }

  now(): number {
    return Math.floor(this.clock() + this.clockOffset);
  }

  /** The order of the checks is the node's: it decides which refusal a doubly wrong transaction gets. */
  submit(transaction: Identified): void {
    if (transaction.type === REVOKE && !this.associations.canRevoke(transaction)) {
      throw invalid("The association doesn't exist");
    }
    const fee = feeToCharge(transaction, this.feePrice);
    this.proofCheck.demandProofs(transaction);
    this.checkTimeAndNovelty(transaction);
    this.accounts.findPayer(transaction, fee);
    this.pool.add(transaction);
  }

  microblock(): void {
    if (this.stalled) return;
    this.pool.dropTooOld(this.now());
    const waiting = this.pool.takeAll();
    for (const transaction of waiting) this.includeIfStillValid(transaction);
    if (waiting.length > 0) this.associations.setOpenBlock(this.openBlock);
  }

  closeBlock(): void {
    if (this.stalled) return;
    const block = this.openBlock;
    for (const { transaction } of block.content) {
      // The node reads a closed block back from its bytes, in which 0 means no expiry.
      if (transaction.type === ISSUE && transaction.expires === 0n) transaction.expires = undefined;
    }
    this.associations.closeBlock(block);
    if (block.content.length > 0) this.closedBlocks.push(block);
    this.openBlock = { height: block.height + 1, time: this.now(), content: [] };
    this.pool.dropTooOld(this.now());
  }

  /** Empties the open block, and gives the transactions that it held. */
  undoMicroblocks(): Identified[] {
    const lost = this.openBlock.content.splice(0);
    for (const { transaction, payer, chargedFee } of lost) {
      this.mined.delete(transaction.id);
      this.accounts.credit(payer, chargedFee);
    }
    this.associations.setOpenBlock(this.openBlock);
    return lost.map(({ transaction }) => transaction);
  }

  private checkTimeAndNovelty(transaction: Identified): void {
    const { id, timestamp } = transaction;
    const [now, blockTime] = [this.now(), this.openBlock.time];
    if (timestamp > now + 90 * MINUTE) {
      throw mistimed(`Transaction ts ${timestamp} is from far future. BlockTime: ${now}`);
    }
    if (timestamp < blockTime - 120 * MINUTE) {
      throw mistimed(`Transaction ts ${timestamp} is too old. Previous block time: Some(${blockTime})`);
    }
    if (this.mined.has(id)) {
      // The node says 0 whatever the height is.
      throw stateCheckFailed(transaction, `Transaction ${id} is already in the state on a height of 0`);
    }
  }

  /** Only a broadcast asks whether a revoke's association exists. One that has gone since is still paid for. */
  private includeIfStillValid(transaction: Identified): void {
    try {
      this.checkTimeAndNovelty(transaction);
      const chargedFee = feeToCharge(transaction, this.feePrice);
      const payer = this.accounts.findPayer(transaction, chargedFee);
      this.accounts.credit(payer, -chargedFee);
      const mined = { transaction, height: this.openBlock.height, payer, chargedFee };
      this.mined.set(transaction.id, mined);
      this.openBlock.content.push(mined);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  }
}
