import { press, pressAndClose } from '../driver/screens';
import { base58Of, ISSUE } from '../support/accounts';
import { officiallyValid } from '../support/official';
import { button, detail, expect, test } from '../support/test';

const ofType = (associationType: number) => ({ ...ISSUE, associationType });

test('five calls share one window, oldest first, and a later one changes nothing on screen', async ({
  wallet,
  site,
}) => {
  const first = await site.request('signTransaction', ofType(1));
  const { approval } = first;
  await expect(button(approval, 'Approve')).toBeEnabled();
  const screen = async () => [
    await approval.getByRole('main').innerText(),
    await approval.getByRole('main').boundingBox(),
  ];
  const before = await screen();
  const outcomes = [first.outcome];
  for (const type of [2, 3, 4, 5]) outcomes.push(await site.start('signTransaction', ofType(type)));
  await expect(approval.getByText('1 of 5')).toBeVisible();
  expect(await screen()).toEqual(before);

  for (const type of [1, 2, 3, 4, 5]) {
    await expect(approval.getByText(`${type} of 5`)).toBeVisible();
    await expect(detail(approval, 'Type')).toHaveText(String(type));
    expect(wallet.approvals()).toHaveLength(1);
    await (type < 5 ? press : pressAndClose)(approval, type === 3 ? 'Reject' : 'Approve');
  }
  const answers = await Promise.all(outcomes.map((outcome) => outcome()));
  expect(answers.map(({ result, error }) => result?.transaction.associationType ?? error?.code)).toEqual([
    1, 2, 4001, 4, 5,
  ]);
});

test('a double click or a held Enter decides only the first request', async ({ wallet, site }) => {
  const { approval } = await site.request('signTransaction', ofType(1));
  for (const type of [2, 3, 4]) await site.start('signTransaction', ofType(type));
  await expect(approval.getByText('1 of 4')).toBeVisible();

  // The second click comes late, once the next request is armed: the hardest case.
  for (const [name, next] of [
    ['Approve', 2],
    ['Reject', 3],
  ] as const) {
    await button(approval, name).click();
    await expect(approval.getByText(`${next} of 4`)).toBeVisible();
    await expect(button(approval, 'Approve')).toBeEnabled();
    await approval.mouse.down({ clickCount: 2 });
    await approval.mouse.up({ clickCount: 2 });
  }
  await button(approval, 'Approve').focus();
  await approval.keyboard.down('Enter');
  await expect(approval.getByText('4 of 4')).toBeVisible();
  await expect(button(approval, 'Approve')).toBeEnabled();
  await button(approval, 'Approve').focus();
  for (let repeats = 0; repeats < 5; repeats++) await approval.keyboard.down('Enter');

  expect((await wallet.activity()).map(({ preview }) => JSON.parse(preview).associationType)).toEqual([3, 1]);
  expect(await wallet.waiting()).toHaveLength(1);
});

test('Approve arms 500 ms after a request appears, and again after the window regains the focus', async ({
  site,
}) => {
  const { approval } = await site.request('signTransaction', ISSUE);
  await approval.clock.install({ time: 0 });
  await approval.clock.pauseAt(Date.now());
  await approval.reload();
  for (let round = 0; round < 2; round++) {
    await expect(button(approval, 'Approve')).toBeDisabled();
    // The heading takes the focus in the same step that starts the timer.
    await expect(approval.getByRole('heading', { level: 1 })).toBeFocused();
    await approval.clock.runFor(499);
    await expect(button(approval, 'Approve')).toBeDisabled();
    await approval.clock.runFor(1);
    await expect(button(approval, 'Approve')).toBeEnabled();
    await approval.evaluate(() => dispatchEvent(new Event('focus')));
  }
});

test('hidden characters and markup show as text, push nothing out of view, and are signed unchanged', async ({
  site,
}) => {
  const data = [
    { key: 'file\u200b', type: 'string', value: 'pay\u202egnp.exe' },
    { key: 'lines', type: 'string', value: `top${'\n'.repeat(900)}bottom` },
    { key: 'markup', type: 'string', value: '<img src=x onerror=alert(1)>' },
  ];
  const request = { ...ISSUE, subject: base58Of('a\u2066b'), data };
  const { approval, decide } = await site.request('signTransaction', request);
  const main = approval.getByRole('main');
  for (const text of [
    'file\\u200B',
    'pay\\u202Egnp.exe',
    'top\\n×900bottom',
    '<img src=x onerror=alert(1)>',
    'a\\u2066b',
  ]) {
    await expect(main).toContainText(text);
  }
  expect(await main.textContent()).not.toMatch(/[\u200b\u202e\u2066]/);
  await expect(main.locator('img')).toHaveCount(0);
  for (const inView of [
    detail(approval, 'Recipient'),
    detail(approval, 'Expires'),
    button(approval, 'Reject'),
  ]) {
    await expect(inView).toBeInViewport({ ratio: 1 });
  }
  const { transaction } = (await decide('Approve')).result;
  expect(transaction).toMatchObject(request);
  expect(officiallyValid(transaction)).toBe(true);
});
