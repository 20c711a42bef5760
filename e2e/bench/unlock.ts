import { bundle } from '../driver/bundle';
import { PASSWORD } from '../support/accounts';
import type { Site } from '../support/site';
import type { Wallet } from '../support/wallet';
import { type Figure, median, medians, ratioAtMost, timeAtMost } from './measure';

const UNLOCK = `new Promise((resolve) => {
  const started = performance.now();
  let [last, longestFrame] = [started, 0];
  const frame = () => {
    const now = performance.now();
    [last, longestFrame] = [now, Math.max(longestFrame, now - last)];
    if (document.querySelector('.shell')) resolve([now - started, longestFrame]);
    else requestAnimationFrame(frame);
  };
  document.querySelector('button.primary').click();
  frame();
})`;

const DERIVE = `{
  const started = performance.now();
  argon2id('${PASSWORD}', new Uint8Array(16), { m: 65536, t: 3, p: 1, dkLen: 32 });
  performance.now() - started;
}`;

export async function benchUnlock(wallet: Wallet, site: Site): Promise<Figure[]> {
  await site.page.evaluate(
    `${await bundle(`export { argon2id } from '@noble/hashes/argon2.js';`, 'iife')}; window.argon2id = bundled.argon2id; 0`,
  );
  const popup = await wallet.popup();
  const longestFrames: number[] = [];
  const { unlock, bare } = await medians(7, {
    unlock: async () => {
      await wallet.ask('vault.lock');
      await popup.getByLabel('Password').fill(PASSWORD);
      const [time, longestFrame] = await popup.evaluate<[number, number]>(UNLOCK);
      longestFrames.push(longestFrame);
      return time;
    },
    bare: () => site.page.evaluate<number>(DERIVE),
  });
  await popup.close();
  return [
    ratioAtMost('Unlock, against the bare key derivation', 1.2, unlock, bare),
    timeAtMost('The longest frame of the window during it', 100, median(longestFrames)),
  ];
}
