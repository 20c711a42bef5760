import { sha256 } from '@noble/hashes/sha2.js';
import { toUtf8 } from '../../protocol/bytes';
import { encodeBody } from '../../protocol/codec';
import { toSigned } from '../../protocol/json-write';
import { sign } from '../../protocol/keys';
import { alice, bob, NOW, proofBy, read, type Signer } from '../../protocol/testing/examples';
import { type DataEntry, transactionId } from '../../protocol/transaction';
import { composeIssuerText, type IssuerStatement, putIntoIssuerFile } from '../issuer-file';
import { commitmentTo, writeOpening } from '../private-field';

export const SITE = 'guild.example';
export const DOCUMENT = toUtf8('Diploma of Ada Lovelace\n');

export const MEMBERSHIP = {
  associationType: '1',
  name: 'Guild membership',
  sentence: '{recipient} is a member of the bakers’ guild',
  subject: 'Diploma',
  fields: [
    { key: 'name', label: 'Full name', type: 'string' as const },
    { key: 'born', label: 'Date of birth', type: 'date' as const },
    { key: 'level', label: 'Level', type: 'string' as const },
  ],
};

const privateEntries: DataEntry[] = [
  { key: 'name', type: 'string', value: 'Ada Lovelace' },
  { key: 'born', type: 'integer', value: 629_251_200_000n },
];
const privateFields = privateEntries.map((entry, index) => ({
  entry,
  salt: new Uint8Array(32).fill(index + 1),
}));

export const OPENINGS = privateFields.map(writeOpening);

/** A document as its subject, two private fields and a public one. */
export const DIPLOMA = {
  subject: sha256(DOCUMENT),
  data: [...privateFields.map(commitmentTo), { key: 'level', type: 'string', value: 'master' }],
};

/** To Bob, on testnet. */
export function signedBy(sender: Signer, fields: object = {}, sponsor?: Signer) {
  const transaction = read({ recipient: bob.address, ...fields }, sender);
  const proofs = (sponsor ? [sender, sponsor] : [sender]).map((signer) => proofBy(signer, transaction));
  return toSigned(transactionId(encodeBody(transaction)), { transaction, proofs, sponsor });
}

export function signedText(signer: Signer, statement: Partial<IssuerStatement> = {}) {
  const { keyType, publicKey, secretKey, address } = signer;
  const text = composeIssuerText({
    site: SITE,
    address,
    time: NOW,
    descriptions: [MEMBERSHIP],
    withdrawn: [],
    ...statement,
  });
  return { keyType, publicKey, text, signature: sign(keyType, secretKey, toUtf8(text)) };
}

export const issuerFile = (statement: Partial<IssuerStatement> = {}, signer = alice) =>
  putIntoIssuerFile(undefined, signedText(signer, statement));
