import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { parse } from 'lossless-json';
import { describe, expect, test } from 'vitest';
import { createStandIn, type StandInNode } from '.';
import { posting } from './testing/client';

/** A request with the real node's answer, or a wait for a block. */
interface Step {
  at: number;
  wait?: 'block' | 'microblock';
  about: string;
  get?: string;
  post?: string;
  body?: string;
  status: number;
  answer: string;
}

/** Every place where the stand-in's answer is not the real node's, as "step: path", with the reason. */
const KNOWN_DIFFERENCES = {
  'not JSON: answer.cause': "It is the JSON parser's own wording, which names Java classes in the real node.",
};

const BLOCK_FIELDS = new Set([
  'height',
  'blockchainHeight',
  'stateHeight',
  'activationHeight',
  'blockSignature',
  'updatedTimestamp',
  'updatedDate',
]);

/** Heights, block times and block signatures are reduced to their types. */
function comparable(answer: string): unknown {
  if (!/^[[{]/.test(answer)) return answer;
  const withoutBlockTimes = answer
    .replace(/(BlockTime: |Previous block time: Some\()\d+/, '$1')
    .replace(/("subject":[^,]+,"timestamp":)\d+/g, '$10');
  return parse(withoutBlockTimes, (key, value) => (BLOCK_FIELDS.has(key) ? typeof value : value), BigInt);
}

function differingPaths(real: any, ours: any, path: string): string[] {
  if (isDeepStrictEqual(real, ours)) return [];
  const areAlike = real instanceof Object && real.constructor === ours?.constructor;
  if (!areAlike) return [path];
  const keys = new Set([...Object.keys(real), ...Object.keys(ours)]);
  return [...keys].flatMap((key) => differingPaths(real[key], ours[key], `${path}.${key}`));
}

function send(node: StandInNode, { get, post, body }: Pick<Step, 'get' | 'post' | 'body'>) {
  return node.fetch(node.url + (get ?? post), post ? posting(body) : {});
}

/** Only the sponsor had funds, and it had sent transactions before the recording began. */
async function restoreStartingState(node: StandInNode, steps: Step[]) {
  const sent = steps
    .filter(({ post, status }) => post && status === 200)
    .map(({ body }) => JSON.parse(body!));
  for (const { sender } of sent) node.setBalance(sender, 0n);
  const [earlier] = JSON.parse(steps.find(({ about }) => about === "sponsor's history, open block")!.answer);
  for (const transaction of earlier) {
    expect(transaction.timestamp).toBeLessThan(steps[0]!.at);
    await send(node, { post: '/transactions/broadcast', body: JSON.stringify(transaction) });
    node.microblock();
  }
}

async function replay(file: string, history: boolean): Promise<string[]> {
  const steps: Step[] = JSON.parse(readFileSync(new URL(`fixtures/${file}`, import.meta.url), 'utf8')).steps;
  let clock = steps[0]!.at;
  const node = createStandIn({ networkId: 'Z', history, now: () => clock });
  await restoreStartingState(node, steps);

  const differences: string[] = [];
  for (const step of steps) {
    clock = step.at;
    if (step.wait === 'microblock') node.microblock();
    else if (step.wait === 'block') {
      // The real node went on making microblocks while the recording waited.
      node.mine();
    } else {
      const response = await send(node, step);
      const real = { status: step.status, answer: comparable(step.answer) };
      const ours = { status: response.status, answer: comparable(await response.text()) };
      for (const part of ['status', 'answer'] as const) {
        differences.push(...differingPaths(real[part], ours[part], `${step.about}: ${part}`));
      }
    }
  }
  return differences;
}

describe("a conversation recorded with LTO's node 1.8.0", () => {
  test.each([
    ['node-indexed.json', true],
    ['node-default.json', false],
  ])('%s gets the same answers, but for the known differences', async (file, history) => {
    expect(await replay(file, history)).toEqual(Object.keys(KNOWN_DIFFERENCES));
  });

  test.each([
    ['node-indexed.json', false],
    ['node-default.json', true],
  ])('%s shows when the history setting is the other one', async (file, history) => {
    expect(await replay(file, history)).toContain('history, closed block: answer.0.0');
  });
});
