import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serveDemo } from '../e2e/demo/serve';
import { tourHeadless } from '../e2e/demo/tour';
import { startStandInNode } from '../e2e/stand-in-node';
import { chromiumFlags, chromiumPath, isRoot } from '../e2e/driver/browsers';
import { fail, run } from '../e2e/driver/commands';

const PROFILE = resolve('.profile');
// Fixed, because the kept profile remembers the demo's origin and the node's address.
const PORTS = { demo: 4816, node: 4817 };

async function openBrowser(executable: string, url: string): Promise<void> {
  // Chromium may go on running a cached worker after a rebuild. The wallet's data is not in this folder.
  rmSync(join(PROFILE, 'Default', 'Service Worker'), { recursive: true, force: true });
  const flags = [
    `--user-data-dir=${PROFILE}`,
    ...chromiumFlags(resolve('dist/chrome')),
    // Hides the bar that warns of the flag that keeps this browser on loopback.
    '--test-type',
    ...(isRoot ? ['--no-sandbox'] : []),
  ];
  console.log(`The demo is at ${url}\nThe wallet's profile is kept in .profile. Close the browser to stop.`);
  const browser = spawn(executable, [...flags, url], { stdio: 'ignore' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => browser.kill());
  const [code] = (await once(browser, 'exit')) as [number | null];
  if (code) fail(`Chromium stopped with code ${code}. Check that ${executable} starts by itself.`);
}

const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY) || Boolean(process.env.WAYLAND_DISPLAY);
const executable = chromiumPath();
run('vite build --mode chrome --logLevel error', { NODE_ENV: 'production' });

const portInUse = (error: unknown): never =>
  fail(
    `${String(error)}\nThe demo needs ports ${PORTS.demo} and ${PORTS.node}. Is npm start running already?`,
  );
const node = await startStandInNode({ port: hasDisplay ? PORTS.node : 0 }).catch(portInUse);
const demo = await serveDemo(node, hasDisplay ? PORTS.demo : 0).catch(portInUse);
try {
  await (hasDisplay ? openBrowser(executable, demo.url) : tourHeadless(demo.url));
} finally {
  await Promise.all([demo.close(), node.close()]);
}
