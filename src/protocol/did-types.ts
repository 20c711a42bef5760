export const DID_KEY = 0x100n;
export const DID_DEACTIVATION = 0x108n;
const LAST_DID_TYPE = 0x120n;

/** These association types change the sender's decentralized identifier. */
export function isDidType(associationType: bigint | number): boolean {
  return associationType >= DID_KEY && associationType <= LAST_DID_TYPE;
}
