import { defineConfig } from '@playwright/test';

export default defineConfig({
  fullyParallel: true,
  // One more than CI has cores, since each test also waits for buttons to arm and windows to open.
  workers: 3,
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  // Long, because they only end a test that hangs. Speed is measured by the benchmark.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  projects: [
    { name: 'tests', testDir: 'e2e/specs' },
    { name: 'screenshots', testDir: 'e2e/screenshots' },
  ],
});
