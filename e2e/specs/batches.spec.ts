import { someAddress } from '../driver/addresses';
import { press } from '../driver/screens';
import { ISSUE } from '../support/accounts';
import { officiallyValid } from '../support/official';
import { button, detail, dialogOf, expect, test } from '../support/test';

const many = (count: number) =>
  Array.from({ length: count }, (_, index) => ({ ...ISSUE, recipient: someAddress(index) }));

test('one DID grant among 999 ordinary items stands out, and every item can be inspected', async ({
  site,
}) => {
  const requests = many(1000).map((request, index) =>
    index === 736 ? { ...request, associationType: 0x101 } : index < 10 ? { ...request, type: 17 } : request,
  );
  const { approval, decide } = await site.request('signTransactions', requests);
  await expect(approval.getByRole('heading', { level: 1 })).toHaveText(
    'Issue 990 associations and revoke 10',
  );
  await expect(approval.getByRole('alert')).toHaveText(
    /Gives power over your identity: 1 item.*log in as you/,
  );
  await expect(approval.getByRole('alert')).toBeInViewport({ ratio: 1 });
  await expect(approval.locator('.batch-group h2')).toContainText([
    'Issue 989 associations · type 1',
    'Revoke 10 associations · type 1',
    'Issue 1 association · type 257',
  ]);
  await expect(detail(approval, 'Total fee')).toContainText('500 LTO');

  await press(approval, 'Show it');
  await expect(dialogOf(approval)).toContainText(requests[736]!.recipient);
  await press(approval, 'Close');
  const list = approval.getByRole('group', { name: 'Items' });
  expect(await list.getByRole('listitem').count()).toBeLessThan(30);
  expect((await list.boundingBox())!.height).toBeGreaterThan(300);
  await list.press('End');
  await list.getByRole('button', { name: requests[999]!.recipient }).click();
  await expect(dialogOf(approval)).toContainText('Item 1,000');
  await press(approval, 'Close');

  await expect(button(approval, 'Approve')).toBeDisabled();
  await approval.getByLabel('I understand').check();
  const { result } = await decide('Approve');
  expect(result.map(({ transaction }: any) => transaction)).toMatchObject(requests);
  expect([0, 736, 999].map((index) => officiallyValid(result[index].transaction))).toEqual([
    true,
    true,
    true,
  ]);
});

test('a powerless DID item that comes first does not hide a dangerous one from the summary', async ({
  site,
}) => {
  const { approval } = await site.request(
    'signTransactions',
    [0x100, 1, 0x108].map((associationType) => ({ ...ISSUE, associationType })),
  );
  await expect(approval.getByRole('alert')).toContainText(/2 items.*deactivate/);
});

test('one bad item refuses the batch by its index; repeats are pointed out and never share an id', async ({
  wallet,
  site,
}) => {
  const { error } = await site.call('signTransactions', [...many(41), { ...ISSUE, expires: 1893456000 }]);
  expect(error).toMatchObject({
    code: -32602,
    message: expect.stringMatching(/index 41: expires: .*seconds/),
  });
  expect(wallet.approvals()).toEqual([]);

  const { approval, decide } = await site.request('signTransactions', [ISSUE, ISSUE, ISSUE, ...many(2)]);
  await expect(approval.getByRole('alert')).toContainText([
    'Two transactions about one association',
    'Repeats an earlier item: 2 items',
  ]);
  await button(approval, 'Show them').nth(1).click();
  await expect(approval.getByRole('listitem')).toContainText(['2. Issue', '3. Issue']);
  const { result } = await decide('Approve');
  expect(new Set(result.map(({ id }: any) => id)).size).toBe(5);
});

test('a batch at the limit of 10,000 is signed whole and in order', async ({ site }) => {
  const { approval, decide } = await site.request('signTransactions', () =>
    Array.from({ length: 10_000 }, (_, associationType) => ({
      type: 16,
      recipient: '3NACnKFVN2DeFYjspHKfa2kvDqnPkhjGCD2',
      associationType: associationType + 1000,
    })),
  );
  await expect(detail(approval, 'Total fee')).toContainText('5,000 LTO');
  const { result } = await decide('Approve');
  expect(result).toHaveLength(10_000);
  expect(
    result.every(({ transaction }: any, index: number) => transaction.associationType === index + 1000),
  ).toBe(true);
  expect(officiallyValid(result[9999].transaction)).toBe(true);
});
