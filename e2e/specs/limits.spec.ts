import { pressAndClose } from '../driver/screens';
import { ISSUE } from '../support/accounts';
import { expect, test } from '../support/test';

test('of a hundred calls ten wait and the rest get -32005; other sites go on, and Reject all ends them', async ({
  wallet,
  site,
}) => {
  const other = await wallet.connectedSite();
  const codes = await site.page.evaluateHandle((request) => {
    const seen: number[] = [];
    for (let call = 0; call < 100; call++)
      window.lto!.signTransaction(request as any).catch((error: unknown) => seen.push((error as any).code));
    return seen;
  }, ISSUE);
  await expect.poll(() => codes.jsonValue()).toEqual(Array(90).fill(-32005));
  const outcome = await other.start('signTransaction', ISSUE);

  await expect.poll(() => wallet.approvals().length).toBe(1);
  const approval = wallet.approvals()[0]!;
  await expect(approval.getByText('1 of 11')).toBeVisible();
  await pressAndClose(approval, 'Reject all');
  expect((await outcome()).error?.code).toBe(4001);
  await expect.poll(async () => (await codes.jsonValue()).slice(90)).toEqual(Array(10).fill(4001));
});

test('fifty waiting requests are the limit for all sites together', async ({ wallet }) => {
  for (let sites = 0; sites < 5; sites++) {
    const site = await wallet.newSite();
    await site.page.evaluate(
      () => void Promise.allSettled(Array.from({ length: 10 }, () => window.lto!.connect())),
    );
  }
  await expect.poll(() => wallet.badge()).toBe('50');
  const late = await wallet.newSite();
  expect((await late.call('connect')).error).toMatchObject({
    code: -32005,
    message: expect.stringContaining('50'),
  });
  expect(await late.call('getAccount')).toEqual({ result: null });
});

test('huge, cyclic, deep, unclonable and prototype-poisoning input gets a clean result', async ({
  wallet,
  site,
}) => {
  const outcomes = await site.page.evaluate(async (request) => {
    const cyclic: any = { ...request };
    cyclic.data = [cyclic];
    const deep = JSON.parse(`${'['.repeat(5000)}${']'.repeat(5000)}`);
    let shared: any = 'x'.repeat(100);
    for (let level = 0; level < 5; level++) shared = Array(1000).fill(shared);
    const inputs = {
      tooMany: ['signTransactions', Array(10_001).fill(request)],
      tooLarge: ['signTransaction', { ...request, subject: 'a'.repeat(9 * 2 ** 20) }],
      tooLargeInUtf8: ['signTransaction', { ...request, subject: 'é'.repeat(5 * 2 ** 20) }],
      hugeBytes: ['signTransaction', new Uint8Array(2 ** 27)],
      sharedBomb: ['signTransaction', { ...request, data: shared }],
      longBase58: ['signTransaction', { ...request, subject: 'z'.repeat(2 ** 22) }],
      cyclic: ['signTransaction', cyclic],
      deep: ['signTransaction', { ...request, data: deep }],
      function: ['signTransaction', { ...request, expires: () => 1 }],
      symbol: ['signTransaction', { ...request, expires: Symbol() }],
      element: ['signTransaction', { ...request, data: document.body }],
      notANumber: ['signTransaction', { ...request, expires: NaN }],
      invalidDate: ['signTransaction', { ...request, expires: new Date('never') }],
      throwing: ['signTransaction', { toJSON: () => JSON.parse('{') }],
      proto: [
        'signTransaction',
        JSON.parse(`{"__proto__":{"expires":1},${JSON.stringify(request).slice(1)}`),
      ],
      nothing: ['signTransaction', undefined],
      empty: ['signTransactions', []],
    };
    const codes: Record<string, number> = {};
    for (const [name, [method, input]] of Object.entries(inputs)) {
      codes[name] = await (window.lto as any)[method](input).catch((error: any) => error.code);
    }
    return codes;
  }, ISSUE);
  const overLimit = ['tooMany', 'tooLarge', 'tooLargeInUtf8', 'hugeBytes', 'sharedBomb'];
  expect(outcomes).toEqual(
    Object.fromEntries(
      Object.keys(outcomes).map((name) => [name, overLimit.includes(name) ? -32005 : -32602]),
    ),
  );
  expect(wallet.approvals()).toEqual([]);
  expect((await site.approved('signTransaction', ISSUE)).transaction.expires).toBeUndefined();
});
