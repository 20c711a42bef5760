import bs58 from 'bs58';
import { createPublicKey, verify } from 'node:crypto';
import { verifySignIn } from '../../src/client';
import vectors from '../../src/protocol/fixtures/accounts.json' with { type: 'json' };
import { ALICE, BOB, ISSUE } from '../support/accounts';
import { official, officiallyValid } from '../support/official';
import { outgoingOn } from '../support/own-requests';
import { detail, expect, test } from '../support/test';

function signedByBob(version = 4) {
  const association = Object.assign(new official.Association(1, ALICE.on('S')), { version });
  const bob = new official.AccountFactoryED25519('S').createFromSeed(BOB.phrase);
  return JSON.parse(JSON.stringify(association.signWith(bob)));
}

test('each key type sends and sponsors, and the official library and the node accept both', async ({
  wallet,
  node,
  chainSite,
}) => {
  node.setBalance(BOB.on('S'), 0n);
  for (const { keyType, privateKey, publicKey } of [
    vectors.cases[1]!,
    vectors.cases[4]!,
    vectors.cases[6]!,
  ]) {
    const secretKey = bs58.encode(bs58.decode(privateKey).subarray(0, 32));
    await wallet.ask('accounts.add', {
      accounts: [{ source: { kind: 'key', keyType, secretKey }, backedUp: true }],
    });
    await wallet.ask('sites.setAccount', { origin: chainSite.origin, account: publicKey });
    const { transaction: own } = await chainSite.approved('sendTransaction', {
      ...ISSUE,
      recipient: BOB.on('S'),
    });

    const theirs = signedByBob();
    const { approval, decide } = await chainSite.request(
      'sponsorTransaction',
      keyType === 'ed25519' ? JSON.stringify(theirs) : theirs,
    );
    await expect(approval.getByRole('heading', { level: 1 })).toHaveText(
      `Pay up to 0.5 LTO for a transaction of ${BOB.on('S')}`,
    );
    await expect(detail(approval, 'Sender')).toHaveText(BOB.on('S'));
    await expect(detail(approval, 'Your account, which pays')).toContainText(own.sender);
    const { transaction, json } = (await decide('Approve')).result;
    expect(transaction).toMatchObject({
      sponsor: own.sender,
      sponsorKeyType: keyType,
      proofs: [theirs.proofs[0], expect.any(String)],
    });
    expect([own, transaction].map(officiallyValid)).toEqual([true, true]);
    expect(
      (
        await fetch(`${node.url}/transactions/broadcast`, {
          method: 'POST',
          body: json,
          headers: { 'Content-Type': 'application/json' },
        })
      ).status,
    ).toBe(200);
    node.mine();
    expect(await outgoingOn(node, own.sender)).toHaveLength(1);
  }
  expect(await outgoingOn(node, BOB.on('S'))).toHaveLength(1);
});

test('a wrong proof, version 1, another network or an existing sponsor is refused', async ({
  wallet,
  chainSite,
}) => {
  const { transaction: sponsored } = await chainSite.approved('sponsorTransaction', signedByBob());
  const refused = {
    'proof does not match': { ...signedByBob(), fee: 5_000_000_000 },
    'not signed': { ...signedByBob(), proofs: [] },
    'version: 1 cannot have a sponsor': signedByBob(1),
    'is on testnet (T)': vectors.cases[2]!.signed,
    'sponsor: is already set': sponsored,
  };
  for (const [cause, input] of Object.entries(refused)) {
    expect((await chainSite.call('sponsorTransaction', input)).error).toMatchObject({
      code: -32602,
      message: expect.stringContaining(cause),
    });
  }
  expect(wallet.approvals()).toEqual([]);
});

test('signIn signs a message that the wallet composed for the origin that the browser reports', async ({
  wallet,
}) => {
  const site = await wallet.connect(await wallet.namedSite('https://club.example:8443/members?x=1'));
  const options = {
    nonce: 'n0nce123',
    statement: 'Willkommen zurück',
    expirationTime: '2040-01-01T00:00:00Z',
  };
  for (const bad of [
    { nonce: 'a\nURI: https://bank.example' },
    { statement: 'a\u2028b' },
    { expirationTime: 'soon' },
    { domain: 'bank.example' },
    { nonce: undefined },
  ]) {
    expect((await site.call('signIn', { ...options, ...bad })).error?.code).toBe(-32602);
  }
  const { approval, decide } = await site.request('signIn', options);
  await expect(approval.getByRole('main')).toContainText(/Sign in to club\.example:8443.*Willkommen zurück/);
  const { result } = await decide('Approve');
  expect(result.message.split('\n')).toEqual([
    'club.example:8443 wants you to sign in with your LTO account:',
    ...[
      ALICE.on('T'),
      '',
      'Willkommen zurück',
      '',
      'URI: https://club.example:8443',
      'Version: 1',
      'Nonce: n0nce123',
    ],
    ...[expect.stringMatching(/^Issued At: 20.*Z$/), 'Expiration Time: 2040-01-01T00:00:00Z', 'Chain ID: T'],
  ]);
  const x = Buffer.from(bs58.decode(ALICE.publicKey)).toString('base64url');
  const key = createPublicKey({ key: { kty: 'OKP', crv: 'Ed25519', x }, format: 'jwk' });
  expect(verify(null, Buffer.from(result.message), key, bs58.decode(result.signature))).toBe(true);
  expect(
    ['club.example:8443', 'club.example'].map(
      (domain) => verifySignIn(result, { domain, nonce: 'n0nce123' }).valid,
    ),
  ).toEqual([true, false]);
  expect((await site.call('signTransaction', new TextEncoder().encode(result.message))).error?.code).toBe(
    4200,
  );
});

test("sponsoring a grant of the user's other account gets the full warning", async ({ empty: wallet }) => {
  await wallet.create([ALICE, BOB]);
  const site = await wallet.connectedSite('T', BOB.publicKey);
  const grant = await site.request('signTransaction', { ...ISSUE, associationType: 0x101 });
  await grant.approval.getByLabel('I understand').check();
  const { json } = (await grant.decide('Approve')).result;
  await wallet.ask('sites.setAccount', { origin: site.origin, account: ALICE.publicKey });
  const { approval } = await site.request('sponsorTransaction', json);
  await expect(approval.getByRole('alert')).toHaveText(/log in as you/);
  await expect(approval.getByLabel('I understand')).toBeVisible();
});
