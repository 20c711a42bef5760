import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkProof } from '../client';
import { toJson } from '../protocol/json-write';
import { alice, bob } from '../protocol/testing/examples';
import {
  anyValue,
  FUZZ_TIMEOUT,
  fuzzOptions,
  mutated,
  mutatedBytes,
  mutatedText,
  unlessRefused,
} from '../protocol/testing/fuzz';
import { composeIssuerText, parseIssuerText, readIssuerFile } from './issuer-file';
import { opens, readOpening } from './private-field';
import { createProof, readProof } from './proof';
import { findPayload, linkTo, wrapPayload } from './proof-text';
import { parseSite } from './site';
import { DIPLOMA, issuerFile, OPENINGS, signedBy, signedText, SITE } from './testing/examples';

const issue = signedBy(alice, DIPLOMA);
const proof = createProof(issue.json, { reveal: OPENINGS, site: SITE });
const original = readProof(proof);
const withdrawing = issuerFile({ withdrawn: [issue.id, signedBy(bob).id] });

const either = <T>(likely: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 9, arbitrary: likely }, { weight: 1, arbitrary: anyValue });

/** For inputs that often get as far as a signature, whose check takes milliseconds. */
const fewerRuns = { ...fuzzOptions, numRuns: Math.ceil(fuzzOptions.numRuns / 4) };

describe(
  'a reader throws only a WalletError, and no change passes with other content',
  { timeout: FUZZ_TIMEOUT },
  () => {
    test('a changed proof or link is refused, or is the same proof', () => {
      const texts = fc.constantFrom(proof, linkTo('https://verify.example/', proof));
      fc.assert(
        fc.property(either(mutatedText(texts)), (text) => {
          expect(unlessRefused(() => readProof(text)) ?? original).toEqual(original);
        }),
        fuzzOptions,
      );
    });

    test('changed bytes under a fresh checksum show nothing that was not signed, and shed no withdrawal', async () => {
      await fc.assert(
        fc.asyncProperty(mutatedBytes(fc.constant(findPayload(proof))), async (payload) => {
          const text = wrapPayload(payload);
          const read = unlessRefused(() => readProof(text));
          if (!read) return;
          expect(toJson(read.signed)).toEqual(issue.transaction);
          for (const field of read.revealed) expect(original.revealed).toContainEqual(field);
          expect((await checkProof(text, { issuerFile: withdrawing })).status).toBe(
            read.site === SITE ? 'ended' : 'unknown',
          );
        }),
        fewerRuns,
      );
    });

    test('a changed opening opens nothing, or is the same field', () => {
      fc.assert(
        fc.property(either(mutated(fc.constantFrom(...OPENINGS))), (input) => {
          const field = unlessRefused(() => readOpening(input));
          if (field && original.signed.transaction.data.some((entry) => opens(field, entry)))
            expect(original.revealed).toContainEqual(field);
        }),
        fuzzOptions,
      );
    });

    test('a changed issuer file is refused, or says only what was signed', () => {
      const [{ statement }] = readIssuerFile(withdrawing) as [any];
      const asJson = mutated(fc.constant(JSON.parse(withdrawing))).map((value) =>
        JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? String(item) : item)),
      );
      fc.assert(
        fc.property(either(fc.oneof(mutatedText(fc.constant(withdrawing)), asJson)), (text) => {
          for (const entry of unlessRefused(() => readIssuerFile(text)) ?? [])
            expect(entry.statement).toEqual(statement);
        }),
        fuzzOptions,
      );
    });

    test('an issuer’s text is refused, or can be written again', () => {
      fc.assert(
        fc.property(
          either(mutatedText(fc.constant(signedText(alice, { withdrawn: [issue.id] }).text))),
          (text) => {
            const statement = unlessRefused(() => parseIssuerText(text));
            if (statement) expect(parseIssuerText(composeIssuerText(statement))).toEqual(statement);
          },
        ),
        fuzzOptions,
      );
    });

    test('a site is refused, or has one spelling', () => {
      fc.assert(
        fc.property(
          either(mutatedText(fc.constantFrom('https://bücher.example:8443/', '127.0.0.1:80', 'localhost'))),
          (text) => {
            const site = unlessRefused(() => parseSite(text));
            if (site !== undefined) expect(parseSite(site)).toBe(site);
          },
        ),
        fuzzOptions,
      );
    });

    test('a file counts for no other site, also with its site rewritten', async () => {
      const file = issuerFile();
      await fc.assert(
        fc.asyncProperty(fc.domain(), fc.boolean(), async (domain, rewrite) => {
          const site = unlessRefused(() => parseSite(domain));
          fc.pre(site !== undefined && site !== SITE);
          const moved = rewrite ? file.replace(SITE, site) : file;
          expect((await checkProof(createProof(issue.json, { site }), { issuerFile: moved })).status).toBe(
            'unknown',
          );
        }),
        { ...fuzzOptions, numRuns: Math.ceil(fuzzOptions.numRuns / 40) },
      );
    });
  },
);
