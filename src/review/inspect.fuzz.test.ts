import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FUZZ_TIMEOUT, fuzzOptions, mutatedText, unlessRefused } from '../protocol/testing/fuzz';
import { readForInspection } from './inspect';

const examples = ['history-with-transfer.json', 'transaction-id.txt'].map((name) =>
  readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'),
);

test('no text makes the inspector throw anything but a WalletError', { timeout: FUZZ_TIMEOUT }, () => {
  const property = fc.property(mutatedText(fc.constantFrom(...examples)), (text) => {
    const input = unlessRefused(() => readForInspection(text, 10));
    if (input?.kind === 'id') expect(text).toContain(input.id);
    else if (input) expect(input.pending.length).toBeGreaterThan(0);
  });
  fc.assert(property, fuzzOptions);
});
