import type { Site } from '../support/site';
import type { Wallet } from '../support/wallet';
import { type Figure, medians, timeAtMost } from './measure';

export async function benchRefusals(wallet: Wallet, { page }: Site): Promise<Figure[]> {
  const refuse = (input: string) => () =>
    page.evaluate<number>(`{
      const input = ${input};
      const started = performance.now();
      lto.signTransactions(input).catch((error) => (error.code === -32005 ? performance.now() - started : Promise.reject(error)));
    }`);
  const inPage = await medians(5, {
    count: refuse('[...requests, requests[0]]'),
    size: refuse(
      `requests.map((request) => ({ ...request, data: [{ key: 'a', type: 'string', value: 'x'.repeat(1000) }] }))`,
    ),
  });
  await page.evaluate(
    'for (let call = 0; call < 10; call++) void lto.signTransaction(requests[call]).catch(() => {})',
  );
  const { waiting } = await medians(5, { waiting: refuse('requests.slice(0, 1000)') });
  await wallet.ask('queue.reject', { ids: (await wallet.waiting()).map(({ id }) => id) });
  return [
    timeAtMost('Refusing 10,001 transactions', 100, inPage.count),
    timeAtMost('Refusing more than 8 MiB', 100, inPage.size),
    timeAtMost("Refusing a site's 11th request, of 1,000 items", 100, waiting),
  ];
}
