import { someAddress } from '../driver/addresses';
import { bundle, OFFICIAL_LIBRARY } from '../driver/bundle';
import { ALICE } from '../support/accounts';
import type { Site } from '../support/site';
import type { Wallet } from '../support/wallet';
import { type Figure, median, medians, ms, NOW, ratioAtMost, timeToWindow } from './measure';

/** Each item has a recipient of its own and a subject, as a list of graduates has. */
export async function loadRequests({ page }: Site) {
  const recipients = Array.from({ length: 10_000 }, (_, index) => someAddress(index));
  await page.evaluate(
    `window.requests = ${JSON.stringify(recipients)}.map((recipient) => ({ type: 16, recipient, associationType: 1, subject: '3yZe7d' })); 0`,
  );
}

async function signBatch({ page }: Site, count: number) {
  const call = count === 1 ? 'signTransaction(requests[0])' : `signTransactions(requests.slice(0, ${count}))`;
  const { opened, ms: toWindow } = await timeToWindow(
    page,
    `window.finished = lto.${call}.then((signed) => [${NOW}, [signed].flat().length])`,
  );
  await opened.locator('button.primary:enabled').waitFor();
  const clicked = await opened.evaluate<number>(
    `{ const at = ${NOW}; setTimeout(() => document.querySelector('button.primary').click()); at }`,
  );
  const [finished, signed] = await page.evaluate<[number, number]>('finished');
  if (signed !== count) throw new Error(`${signed} of ${count} were signed.`);
  return { toWindow, toResult: finished - clicked };
}

async function officialThousand({ page }: Site) {
  await page.evaluate(`${await bundle(OFFICIAL_LIBRARY, 'iife')}; window.official = bundled; 0`);
  const script = `{
    const account = new official.AccountFactoryED25519('T').createFromSeed('${ALICE.phrase}');
    const started = performance.now();
    const subject = new TextEncoder().encode('test');
    requests.slice(0, 1000).map(({ recipient }) => new official.Association(1, recipient, subject).signWith(account).toJSON());
    performance.now() - started;
  }`;
  return median([
    await page.evaluate<number>(script),
    await page.evaluate<number>(script),
    await page.evaluate<number>(script),
  ]);
}

/** The most that the worker's heap had reserved, its buffers included, while `work` ran. */
async function peakWorkerHeap(wallet: Wallet, work: () => Promise<unknown>) {
  const session = await wallet.context.newCDPSession(wallet.ownPage);
  const { targetId } = (await session.send('Target.getTargets')).targetInfos.find(
    ({ type }) => type === 'service_worker',
  )!;
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  let peak = 0;
  session.on('Target.receivedMessageFromTarget', ({ message }) => {
    const { totalSize = 0, backingStorageSize = 0 } = JSON.parse(message).result ?? {};
    peak = Math.max(peak, totalSize + backingStorageSize);
  });
  const message = JSON.stringify({ id: 1, method: 'Runtime.getHeapUsage' });
  const sampler = setInterval(
    () => void session.send('Target.sendMessageToTarget', { sessionId, message }),
    20,
  );
  await work().finally(() => clearInterval(sampler));
  await session.send('Target.detachFromTarget', { sessionId });
  if (peak === 0) throw new Error('The worker gave no heap sample.');
  return peak;
}

export async function benchBatches(wallet: Wallet, site: Site): Promise<Figure[]> {
  const toResult: Record<number, number[]> = { 1: [], 1000: [], 10_000: [] };
  const run = (count: number) => async () => {
    const times = await signBatch(site, count);
    toResult[count]!.push(times.toResult);
    return times.toWindow;
  };
  const toWindow = {
    ...(await medians(9, { one: run(1), thousand: run(1000) })),
    ...(await medians(3, { most: run(10_000) })),
  };
  const [thousand, most] = [median(toResult[1000]!.slice(1)), median(toResult[10_000]!.slice(1))];
  const heap = await peakWorkerHeap(wallet, () => signBatch(site, 10_000));
  const official = await officialThousand(site);
  return [
    {
      what: '1,000 associations, click to result, against `@ltonetwork/lto`',
      measured: `${ms(thousand)} against ${ms(official)}: ${(official / thousand).toFixed(0)}× faster`,
      target: 'at least 30× faster',
      met: official / thousand >= 30,
    },
    ratioAtMost('1,000, call to usable window, against one', 2, toWindow.thousand, toWindow.one),
    ratioAtMost('10,000, click to result, against 1,000', 12, most, thousand),
    ratioAtMost('10,000, call to usable window, against 1,000', 12, toWindow.most, toWindow.thousand),
    {
      what: "The worker's heap with 10,000",
      measured: `${(heap / 1e6).toFixed(0)} MB`,
      target: 'under 200 MB',
      met: heap < 200e6,
    },
  ];
}
