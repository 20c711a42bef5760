import { digest } from './addresses';
import { identify } from './body';
import type { Chain } from './chain';
import { minimumFee } from './fees';
import { ANCHOR, type AnchorTransaction, type Identified } from './transaction';

/** The address's key is unknown, so key and proof are filler. `serial` keeps the ids apart. */
export function unsignedAnchor(chain: Chain, address: string, serial: number): Identified {
  const anchor: AnchorTransaction = {
    type: ANCHOR,
    version: 3,
    sender: { address, keyType: 'ed25519', publicKey: digest(Buffer.from(address)) },
    fee: 0n,
    timestamp: BigInt(chain.now()),
    anchors: [digest(Buffer.from(`anchor ${serial}`))],
    proofs: [new Uint8Array(64)],
  };
  return identify({ ...anchor, fee: minimumFee(anchor, chain.feePrice) }, chain.networkId);
}
