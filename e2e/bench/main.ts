// Prints the table of docs/performance.md. Names as arguments run only those parts.
import { availableParallelism, cpus } from 'node:os';
import { BUILT_EXTENSION } from '../driver/chromium';
import { BUDGETS, sizesOf } from '../driver/sizes';
import type { Site } from '../support/site';
import { Wallet } from '../support/wallet';
import { benchBatches, loadRequests } from './batches';
import { benchList } from './list';
import { type Figure, notePaints } from './measure';
import { benchRefusals } from './refusals';
import { benchSending } from './sending';
import { benchSheets } from './sheets';
import { benchUnlock } from './unlock';
import { benchVerify } from './verify';
import { benchWindow } from './window';

const SIZE_NAMES = {
  page: 'Scripts put into each page',
  worker: "The worker's scripts",
  approval: 'Script that a plain approval loads',
  extension: 'The whole unpacked extension',
};

function benchSizes(): Promise<Figure[]> {
  const sizes = sizesOf(BUILT_EXTENSION);
  const bytes = (count: number) => `${count.toLocaleString('en')} bytes`;
  const parts = Object.keys(BUDGETS) as (keyof typeof BUDGETS)[];
  return Promise.resolve(
    parts.map((part) => ({
      what: SIZE_NAMES[part],
      measured: bytes(sizes[part]),
      target: `at most ${bytes(BUDGETS[part])}`,
      met: sizes[part] <= BUDGETS[part],
    })),
  );
}

const PARTS: Record<string, (wallet: Wallet, site: Site) => Promise<Figure[]>> = {
  batches: benchBatches,
  window: benchWindow,
  unlock: benchUnlock,
  list: benchList,
  sheets: benchSheets,
  verify: benchVerify,
  sending: benchSending,
  refusals: benchRefusals,
  sizes: benchSizes,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
console.log('| What | Measured | Target | |\n| --- | --- | --- | --- |');
let browserVersion = '';
for (const name of chosen) {
  const part = PARTS[name];
  if (!part) throw new Error(`There is no part "${name}". There are: ${Object.keys(PARTS).join(', ')}.`);
  const wallet = await new Wallet().launch();
  try {
    browserVersion = wallet.context.browser()?.version() ?? '';
    await notePaints(wallet.context);
    await wallet.create();
    const site = await wallet.connectedSite();
    await loadRequests(site);
    for (const { what, measured, target, met } of await part(wallet, site))
      console.log(`| ${what} | ${measured} | ${target} | ${met ? 'met' : '**missed**'} |`);
  } finally {
    await wallet.close();
  }
}
console.log(
  `\nHeadless Chromium ${browserVersion} on ${availableParallelism()} cores of ${cpus()[0]?.model}.`,
);
