import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FUZZ_TIMEOUT, fuzzOptions, mutatedText, unlessRefused } from '../protocol/testing/fuzz';
import { readDescriptionFile, writeDescriptionFile } from './descriptions';

const example = writeDescriptionFile([
  {
    associationType: '1',
    name: 'Member',
    sentence: '{recipient} is in',
    fields: [{ key: 'since', label: 'Since', type: 'date' }],
  },
]);

test(
  'a file of descriptions is refused, or gives what reads back the same',
  { timeout: FUZZ_TIMEOUT },
  () => {
    const property = fc.property(mutatedText(fc.constant(example)), (text) => {
      const read = unlessRefused(() => readDescriptionFile(Buffer.from(text)));
      if (read) expect(readDescriptionFile(Buffer.from(writeDescriptionFile(read)))).toEqual(read);
    });
    fc.assert(property, fuzzOptions);
  },
);
