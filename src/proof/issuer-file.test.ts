import { describe, expect, test } from 'vitest';
import { decodeBody } from '../protocol/body-read';
import { toHex, toUtf8 } from '../protocol/bytes';
import { composeSignIn, parseSignIn } from '../protocol/sign-in';
import { alice, bob, NOW, refusalOf, signers } from '../protocol/testing/examples';
import vectors from './fixtures/vectors.json';
import {
  composeIssuerText,
  fetchIssuerFile,
  ISSUER_LIMITS,
  parseIssuerText,
  putIntoIssuerFile,
  readIssuerFile,
} from './issuer-file';
import { commitmentTo, readOpening } from './private-field';
import { issuerFile, MEMBERSHIP, signedText, SITE } from './testing/examples';
import { keyless, KEYLESS_SIGNATURE } from './testing/keyless';

const [A, B] = ['A'.repeat(44), 'B'.repeat(43)];
const statements = (file: string) => readIssuerFile(file).map(({ statement }) => statement);

test('the vectors of issuer files and private fields hold as they always did', () => {
  const { file, statements: expected } = vectors.issuerFile;
  expect(statements(JSON.stringify(file))).toEqual(expected);
  expect(expected.map((statement: any) => composeIssuerText(statement))).toEqual(
    file.accounts.map(({ text }) => text),
  );
  for (const { opening, commitment } of vectors.privateFields)
    expect(toHex(commitmentTo(readOpening(opening)).value)).toBe(commitment);
});

test('the text has one order, no id twice, and only the words of a description', () => {
  const descriptions = [
    { associationType: '10', name: 'Ten\nWithdrawn: x', networkId: 'T', site: 'https://a.example' },
    { associationType: '9', name: 'Nine' },
  ];
  const { text } = signedText(alice, { site: 'https://Guild.example/', descriptions, withdrawn: [B, A, B] });
  expect(text.split('\n')).toEqual([
    'LTO issuer file, version 1',
    'Site: guild.example',
    `Account: ${alice.address}`,
    'Time: 2023-11-14T22:13:20.000Z',
    'Type: {"associationType":"9","name":"Nine"}',
    'Type: {"associationType":"10","name":"Ten\\nWithdrawn: x"}',
    `Withdrawn: ${A}`,
    `Withdrawn: ${B}`,
  ]);
});

test('the text is no transaction and no sign-in, and a sign-in is no such text', () => {
  const { text } = signedText(alice);
  expect(refusalOf(() => decodeBody(toUtf8(text))).message).toContain('is not an association');
  expect(refusalOf(() => parseSignIn(text)).message).toContain('is not an LTO sign-in');
  const signIn = composeSignIn({
    domain: text,
    address: alice.address,
    uri: 'u',
    nonce: 'n',
    issuedAt: 'i',
    networkId: 'T',
  });
  expect(refusalOf(() => parseIssuerText(signIn)).message).toMatch(/format/);
});

test.each([
  ['an unknown line', (text: string) => `${text}\nNote: hidden`],
  ['a second site', (text: string) => text.replace('Account', 'Site: a.example\nAccount')],
  ['30 February', (text: string) => text.replace('11-14', '02-30')],
  ['another version', (text: string) => text.replace('version 1', 'version 2')],
])('a text with %s is refused', (_, change) => {
  expect(refusalOf(() => parseIssuerText(change(signedText(alice).text))).message).toContain(
    'does not follow its format',
  );
});

test('putting in an account keeps the others, and replaces only its own entry for that site', () => {
  const all = signers.reduce(
    (file, signer) => putIntoIssuerFile(file, signedText(signer)),
    issuerFile({ withdrawn: [A] }, bob),
  );
  const twoSites = putIntoIssuerFile(all, signedText(alice, { site: 'www.guild.example' }));
  const updated = putIntoIssuerFile(twoSites, signedText(alice, { time: NOW + 1, withdrawn: [B] }));
  const alices = {
    site: SITE,
    address: alice.address,
    time: NOW + 1,
    descriptions: [MEMBERSHIP],
    withdrawn: [B],
  };
  expect(statements(updated)).toHaveLength(5);
  expect(statements(updated)).toEqual(statements(twoSites).with(1, alices));
});

test('a withdrawal is never lost, nor a damaged file written over', () => {
  const file = issuerFile({ withdrawn: [A] });
  const put = (old: string) =>
    refusalOf(() => putIntoIssuerFile(old, signedText(alice, { withdrawn: [B] }))).message;
  expect(put(file)).toContain(`would lose the withdrawal of ${A}`);
  expect(put(file.replace(A, B))).toContain('did not sign');
});

test('a file with the most withdrawals is within the size limit', () => {
  const withdrawn = Array.from({ length: ISSUER_LIMITS.withdrawn }, (_, index) =>
    String(index).replaceAll('0', 'z').padEnd(44, 'x'),
  );
  expect(statements(issuerFile({ withdrawn }))[0]!.withdrawn).toHaveLength(100_000);
  expect(refusalOf(() => signedText(alice, { withdrawn: [...withdrawn, A] })).message).toContain(
    'the limit is 100000',
  );
});

test('a file that an editor saved again still holds', () => {
  expect(statements(`\uFEFF${issuerFile().replaceAll('\n', '\r\n')}`)).toEqual(statements(issuerFile()));
});

const entryOf = (file: string) => JSON.parse(file).accounts[0];
const fileOf = (...accounts: unknown[]) => JSON.stringify({ version: 1, accounts });

test.each([
  [
    'an old text beside a new one',
    fileOf(entryOf(issuerFile()), entryOf(issuerFile({ withdrawn: [A] }))),
    'twice',
  ],
  ['a web page', '<!doctype html>', 'such as a web page'],
  ['a later format', '{"version":2}', 'has format 2'],
  ['too many accounts', fileOf(...Array(101).fill({})), 'the limit is 100'],
  ['too many bytes', `${issuerFile()}${'\u3000'.repeat(3_000_000)}`, 'larger than 8 MiB'],
])('a file that is %s is refused', (_, text, cause) => {
  expect(refusalOf(() => readIssuerFile(text)).message).toContain(cause);
});

test.each([
  ['another account', signedText(bob, { address: alice.address })],
  ['a key that anyone can sign for', { ...signedText(keyless), signature: KEYLESS_SIGNATURE }],
])('a text signed by %s is refused', (_, signed) => {
  expect(refusalOf(() => putIntoIssuerFile(undefined, signed)).message).toContain('did not sign');
});

describe('fetching', () => {
  const answered = (response: Response) => fetchIssuerFile(SITE, () => Promise.resolve(response));

  test('asks the well-known address, with no cookies, cache, referrer or redirect', async () => {
    const calls: unknown[] = [];
    const text = await fetchIssuerFile(SITE, (...call) => {
      calls.push(call);
      return Promise.resolve(new Response('é'));
    });
    expect(text).toBe('é');
    expect(calls).toMatchObject([
      [
        'https://guild.example/.well-known/lto-issuer.json',
        { credentials: 'omit', redirect: 'manual', cache: 'no-store', referrerPolicy: 'no-referrer' },
      ],
    ]);
  });

  test('only a 404 means that there is none', async () => {
    expect(await answered(new Response('', { status: 404 }))).toBeUndefined();
    await expect(answered(new Response('', { status: 403 }))).rejects.toThrow('HTTP 403');
    await expect(answered(new Response('', { status: 301 }))).rejects.toThrow('redirect');
    await expect(fetchIssuerFile(SITE, () => Promise.reject(new TypeError('failed')))).rejects.toThrow(
      'CORS',
    );
  });

  test('stops reading an endless answer', async () => {
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(1 << 20)) });
    await expect(answered(new Response(endless))).rejects.toThrow('larger than 8 MiB');
  });
});
