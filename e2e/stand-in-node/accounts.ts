import { stateCheckFailed } from './refusal';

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

  /** The latest comes first, and is the first to be asked to pay. */
  sponsorsOf(address: string): string[] {
    return this.sponsors.get(address) ?? [];
  }

  addSponsor(address: string, sponsor: string): void {
    this.sponsors.set(address, [...new Set([sponsor, ...this.sponsorsOf(address)])]);
  }

  findPayer(debtor: string, fee: bigint): string {
    const payer = [...this.sponsorsOf(debtor), debtor].find((address) => this.balanceOf(address) >= fee);
    if (payer !== undefined) return payer;
    const balance = this.balanceOf(debtor);
    throw stateCheckFailed(`negative lto balance: ${debtor}, old: ${balance}, new: ${balance - fee}`);
  }
}
