// Plain JavaScript with no imports from packages: it runs before any is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function packagesIn(path) {
  /** @type {unknown} */
  const lock = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : { packages: {} };
  return /** @type {{ packages: ReturnType<typeof packagesIn> }} */ (lock).packages;
}

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Liaison needs Node.js 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version,
);

if (isMissing) {
  console.log('Installing packages…');
  // No package here needs an install script, and each one could reach the build.
  const command = 'npm ci --ignore-scripts --include=dev --no-audit --no-fund --loglevel=error';
  process.exit(spawnSync(command, { stdio: 'inherit', shell: true }).status ?? 1);
}
