import { stateCheckFailed } from './refusal';
import type { Identified } from './transaction';

const STARTING_BALANCE = 10_000n * 10n ** 8n;

/** Who owns how much, and who pays for whom. */
export class Accounts {
  private readonly balances = new Map<string, bigint>();
  private readonly sponsors = new Map<string, string[]>();

  balanceOf(address: string): bigint {
    return this.balances.get(address) ?? STARTING_BALANCE;
  }

  setBalance(address: string, amount: bigint): void {
    this.balances.set(address, amount);
  }

  credit(address: string, amount: bigint): void {
    this.setBalance(address, this.balanceOf(address) + amount);
  }

  /** The latest comes first, and is the first to be asked to pay. */
  sponsorsOf(address: string): string[] {
    return this.sponsors.get(address) ?? [];
  }

  addSponsor(address: string, sponsor: string): void {
    this.sponsors.set(address, [...new Set([sponsor, ...this.sponsorsOf(address)])]);
  }

  findPayer(transaction: Identified, fee: bigint): string {
    const debtor = (transaction.sponsor ?? transaction.sender).address;
    const payer = [...this.sponsorsOf(debtor), debtor].find((address) => this.balanceOf(address) >= fee);
    if (payer !== undefined) return payer;
    const balance = this.balanceOf(debtor);
    throw stateCheckFailed(
      transaction,
      `negative lto balance: ${debtor}, old: ${balance}, new: ${balance - fee}`,
    );
  }
}
