import { chromium } from '@playwright/test';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fail, succeeds } from './commands';

interface Browser {
  name: string;
  setting: string;
  commands: string[];
  otherPlaces: () => string[];
  debianPackage: string;
  /** For where Debian's package cannot be installed. */
  installCommand?: string;
}

// Google's branded Chrome ignores --load-extension, so it is not looked for.
const CHROMIUM: Browser = {
  name: 'Chromium',
  setting: 'CHROMIUM_PATH',
  commands: ['chromium', 'chromium-browser'],
  otherPlaces: () => ['/Applications/Chromium.app/Contents/MacOS/Chromium', chromium.executablePath()],
  debianPackage: 'chromium',
  installCommand: 'playwright install chromium --no-shell',
};

const FIREFOX: Browser = {
  name: 'Firefox',
  setting: 'FIREFOX_PATH',
  commands: ['firefox-esr', 'firefox'],
  otherPlaces: () => [
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
  ],
  debianPackage: 'firefox-esr',
};

export const isRoot = process.getuid?.() === 0;

function find({ setting, commands, otherPlaces }: Browser): string | undefined {
  const set = process.env[setting];
  if (set) return existsSync(set) ? set : fail(`${setting} is ${set}, but there is no such file.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  return [...onPath, ...otherPlaces()].find((path) => existsSync(path));
}

function install({ debianPackage, installCommand }: Browser): boolean {
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  if (!isRoot || !isDebian) return installCommand !== undefined && succeeds(installCommand);
  const apt = `apt-get update -qq && apt-get install -y -qq --no-install-recommends ${debianPackage} fonts-dejavu-core`;
  return succeeds(`${apt} > /dev/null`, { DEBIAN_FRONTEND: 'noninteractive' });
}

function findOrInstall(browser: Browser): string {
  const { name, setting, debianPackage } = browser;
  const found = find(browser);
  if (found) return found;
  console.log(`No ${name} was found. Installing it…`);
  return (
    (install(browser) ? find(browser) : undefined) ??
    fail(
      `${name} could not be installed. Install it (on Debian: sudo apt-get install ${debianPackage}), or set ${setting} to its executable, and run this again.`,
    )
  );
}

export const chromiumPath = (): string => findOrInstall(CHROMIUM);
export const firefoxPath = (): string => findOrInstall(FIREFOX);

/** Loads one unpacked extension, in a browser that can reach nothing but this computer. */
export function chromiumFlags(extensionDir: string): string[] {
  return [
    `--disable-extensions-except=${extensionDir}`,
    `--load-extension=${extensionDir}`,
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
    '--no-default-browser-check',
    '--no-proxy-server',
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  ];
}
