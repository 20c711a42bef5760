import { stringify } from 'lossless-json';
import { stateCheckFailed } from './refusal';
import { isSignedBy, type Signer } from './signatures';
import { type Identified, transactionJson } from './transaction';

export class ProofCheck {
  /** The node's ECDSA verifier is shared between threads, so it now and then refuses a good proof. */
  wrongRefusalsLeft = 0;

  /** Each signer needs some proof that holds, so their order is free. */
  demandProofs(transaction: Identified): void {
    const { sender, sponsor, proofs, body } = transaction;
    const signers = sponsor ? [sender, sponsor] : [sender];
    if (proofs.length !== signers.length) {
      const rule = sponsor
        ? 'Sponsored transactions from non-scripted accounts must have exactly 2 proofs'
        : 'Transactions from non-scripted accounts must have exactly 1 proof';
      throw stateCheckFailed(transaction, rule);
    }
    for (const signer of signers) {
      if (proofs.some((proof) => isSignedBy(signer, body, proof)) && !this.spendWrongRefusal(signer))
        continue;
      const json = String(stringify(transactionJson(transaction)));
      throw stateCheckFailed(
        transaction,
        `Proof doesn't validate as signature of ${signer.address} for ${json}`,
      );
    }
  }

  private spendWrongRefusal({ keyType }: Signer): boolean {
    if (keyType === 'ed25519' || this.wrongRefusalsLeft <= 0) return false;
    this.wrongRefusalsLeft -= 1;
    return true;
  }
}
