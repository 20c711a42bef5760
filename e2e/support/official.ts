import bs58 from 'bs58';
import { bundle, OFFICIAL_LIBRARY } from '../driver/bundle';

type Library = typeof import('@ltonetwork/lto/accounts') & typeof import('@ltonetwork/lto/transactions');

const code = Buffer.from(await bundle(OFFICIAL_LIBRARY, 'es')).toString('base64');
export const official = (await import(`data:text/javascript;base64,${code}`)) as Library;
const { AccountFactoryECDSA, AccountFactoryED25519, txFromData } = official;

function officialAccount(keyType: string, publicKey: string, networkId = 'T') {
  const factory =
    keyType === 'ed25519'
      ? new AccountFactoryED25519(networkId)
      : new AccountFactoryECDSA(networkId, keyType as 'secp256k1');
  return factory.createFromPublicKey(publicKey);
}

/** Whether LTO's own library, building the body by itself, finds every proof good. */
export function officiallyValid(json: any): boolean {
  const body = Uint8Array.from(txFromData(json).toBinary());
  const signers = [
    [json.senderKeyType, json.senderPublicKey],
    ...(json.sponsor ? [[json.sponsorKeyType, json.sponsorPublicKey]] : []),
  ];
  return (
    json.proofs.length === signers.length &&
    signers.every(([keyType, publicKey], index) =>
      (officialAccount(keyType, publicKey) as any).cypher.verifySignature(
        body,
        bs58.decode(json.proofs[index]),
      ),
    )
  );
}
