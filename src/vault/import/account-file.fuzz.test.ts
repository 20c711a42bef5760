import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { WalletError } from '../../protocol/errors';
import accounts from '../../protocol/fixtures/accounts.json';
import { FUZZ_TIMEOUT, fuzzOptions, mutatedBytes } from '../../protocol/testing/fuzz';
import { readAccountFile } from './account-file';

const examples = fc.constantFrom(
  readFileSync(new URL('fixtures/cli-windows.ini', import.meta.url)),
  Buffer.from(JSON.stringify(accounts.webWalletExport.export)),
);

test(
  'a damaged account file is read or refused, and no message holds its key',
  { timeout: FUZZ_TIMEOUT },
  () => {
    const property = fc.property(mutatedBytes(examples), (bytes) => {
      try {
        readAccountFile(bytes);
      } catch (error) {
        expect(error).toBeInstanceOf(WalletError);
        expect(String(error)).not.toMatch(/4zsR9xoF|3QzJxNec|manual recall/);
      }
    });
    fc.assert(property, { ...fuzzOptions, numRuns: Math.ceil(fuzzOptions.numRuns / 4) });
  },
);
