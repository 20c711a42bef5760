import { checkProof, type ProofVerdict } from 'liaison-wallet';

// The verifier's check, for a program. Only 'active' passes.
export function check(link: string, node: string, club: string): Promise<ProofVerdict> {
  // Anyone can sign a membership, so say who must have.
  return checkProof(link, { node, issuer: club });
}
