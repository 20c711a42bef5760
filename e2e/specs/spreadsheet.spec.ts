import { someAddress } from '../driver/addresses';
import { openSection } from '../driver/screens';
import { ALICE, base58Of } from '../support/accounts';
import { approveOwn, outgoingOn } from '../support/own-requests';
import { asFile, button, downloaded, expect, test } from '../support/test';

const SENDER = ALICE.on('S');
const [FIRST, SECOND] = [someAddress(1, 'S'), someAddress(2, 'S')];

test('a spreadsheet shows errors by row and column, asks what is ambiguous, and is sent with one approval', async ({
  wallet,
  node,
}) => {
  await wallet.useNode(node);
  const page = await wallet.open('spreadsheet');
  await page.getByLabel('Open a CSV').setInputFiles(asFile(await downloaded(page, 'Save a template')));
  await expect(page.getByRole('button', { name: /^Review \d/ })).toBeEnabled();

  await page.getByLabel('Or paste').fill(`recipient\ttype\n${FIRST}\t1.2E+17\n${SECOND.slice(1)}\t1`);
  await expect(page.getByRole('group', { name: 'Problems' }).getByRole('listitem')).toContainText([
    /Row 2, type: /,
    /Row 3, recipient: /,
  ]);
  await expect(button(page, 'Review')).toBeDisabled();

  const lines = [
    'Graduates 2040',
    '',
    'RECIPIENT;Type;Expiry',
    `${FIRST};7;03/04/2040`,
    ';;',
    `${SECOND};7;`,
  ];
  await page
    .getByLabel('Open a CSV')
    .setInputFiles(asFile(Buffer.from(`\uFEFF${lines.join('\r\n')}`, 'utf16le')));
  await expect(page.getByRole('radio')).toHaveCount(2);
  await expect(button(page, 'Review')).toBeDisabled();
  await page.getByRole('radio', { name: '3 April 2040' }).check();
  await approveOwn(page, node, 'Review 2 transactions', 'On the chain: 2 new');
  await expect(button(page, 'Review 2 transactions')).toBeDisabled();
  const expiries = (await outgoingOn(node, SENDER)).map(({ recipient, expires }) => [
    recipient,
    expires && new Date(expires).toDateString(),
  ]);
  expect(Object.fromEntries(expiries)).toEqual({ [FIRST]: 'Tue Apr 03 2040', [SECOND]: null });
});

test('exports keep formulas as text and import back to the same associations', async ({ wallet, node }) => {
  const data = [
    { key: 'note', type: 'string', value: '=HYPERLINK("x")' },
    { key: 'big', type: 'integer', value: -(2n ** 63n) },
  ];
  node.seedAssociations([
    {
      sender: SENDER,
      recipient: FIRST,
      type: 2n ** 62n + 1n,
      subject: base58Of('@SUM(A1)'),
      expires: 2_222_222_222_222n,
      data,
    },
    { sender: SENDER, recipient: SECOND, type: 1n, subject: '11Ldp' },
  ]);
  await wallet.useNode(node);
  await wallet.ask('names.set', { kind: 'addresses', key: SECOND, name: '+cmd' });
  const chainState = async () =>
    (await outgoingOn(node, SENDER)).map(({ timestamp, ...rest }) => JSON.stringify(rest)).sort();
  const before = await chainState();

  const page = await wallet.open();
  for (const [route, format] of [
    ['Associations', 'CSV'],
    ['Activity', 'JSON'],
  ] as const) {
    await openSection(page, route);
    const file = await downloaded(page, `Export ${format}`);
    if (format === 'CSV') expect(file.toString()).not.toMatch(/(^|,)"?[=+@]/m);
    await openSection(page, 'Spreadsheet');
    await page.getByLabel('Open a CSV').setInputFiles(asFile(file));
    await approveOwn(page, node, 'Review 2 transactions', 'On the chain: 2 replaced');
    expect(await chainState()).toEqual(before);
  }
  expect(
    node.broadcasts.filter(
      (text) => text.includes('4611686018427387905') && text.includes('-9223372036854775808'),
    ),
  ).toHaveLength(2);
});
