import { spawnSync } from 'node:child_process';

/** Runs a command with its output on this terminal. `npm run` has put the project's tools on the PATH. */
export function succeeds(command: string, env: NodeJS.ProcessEnv = {}): boolean {
  return spawnSync(command, { stdio: 'inherit', shell: true, env: { ...process.env, ...env } }).status === 0;
}

export function fail(message: string): never {
  console.error(`\n${message}`);
  process.exit(1);
}

export function run(command: string, env?: NodeJS.ProcessEnv): void {
  if (!succeeds(command, env)) fail(`Failed: ${command}`);
}
