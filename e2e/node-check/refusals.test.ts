import { describe, expect, test } from 'vitest';
import { createStandIn, type StandInNode } from '../stand-in-node';
import { CheckedNode } from './node';
import { flagsFor } from './person';
import { readSettings } from './settings';
import { survey } from './survey';

const PHRASE = 'one two three';

describe('the command line', () => {
  test.each([
    ['no node', [], PHRASE, 'Name one node'],
    ['two nodes', ['https://a.example', 'https://b.example'], PHRASE, 'Name one node'],
    ['a phrase in place of the node', [PHRASE], PHRASE, 'must be a URL'],
    ['http on another computer', ['http://node.example'], PHRASE, 'must use https'],
    ['a password', ['https://me:secret@node.example'], PHRASE, 'must not have a user name'],
    ['a pattern as the host', ['https://a,b.example'], PHRASE, 'plain host name'],
    ['no phrase', ['https://node.example'], undefined, 'LTO_PHRASE is not set'],
    ['a blank phrase', ['https://node.example'], ' \n', 'LTO_PHRASE is not set'],
  ])('refuses %s, and quotes no secret', (_case, args, phrase, cause) => {
    expect(() => readSettings(args, phrase)).toThrow(cause);
    expect(() => readSettings(args, phrase)).not.toThrow(/two three|secret/);
  });

  test('the browser can reach loopback and the named host, and nothing else', () => {
    expect(flagsFor('https://node.example:8443/lto').filter((flag) => flag.includes('resolver'))).toEqual([
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost, EXCLUDE node.example',
    ]);
  });
});

describe('before anything is spent', () => {
  const surveyOf = (node: StandInNode, send = node.fetch) => survey(new CheckedNode(node.url, send), PHRASE);

  test.each(['T', 'Z', 'a', '7'])('it finds network %s, and the cost at its price', async (networkId) => {
    const node = createStandIn({ networkId });
    node.setFeePrice(10n);
    // 15 transactions of 500 units, and 100 more for each of the 5 with data.
    expect(await surveyOf(node)).toMatchObject({ networkId, cost: 80_000n, lacks: [] });
  });

  test('it refuses mainnet, and tells that node no address', async () => {
    const node = createStandIn({ networkId: 'L' });
    await expect(surveyOf(node)).rejects.toThrow('serves mainnet');
    expect(node.requests).toEqual(['GET /node/status', expect.stringContaining('/addresses/validate/')]);
  });

  test.each<[string, (node: StandInNode) => void, string]>([
    ['is away', (node) => node.setFault('absent'), 'lto.rest-api.enable'],
    ['is no node', (node) => node.setFault('nonsense'), "not an LTO node's REST API"],
    ['has stalled', (node) => node.setFault('stalled'), 'has stalled'],
    ['has another time', (node) => (node.setClockOffset(3 * 3_600_000), node.mine()), 'clock'],
    [
      'wants a password',
      (node) => node.setGateway({ status: 401 }),
      'HTTP 401. The wallet sends no password',
    ],
    ['redirects', (node) => node.setGateway({ status: 302 }), 'follows no redirect'],
    ['costs more than the account has', (node) => node.setFeePrice(10n ** 9n), 'needs 80,000 LTO'],
  ])('it names the cause when the node %s', async (_case, spoil, cause) => {
    const node = createStandIn();
    spoil(node);
    await expect(surveyOf(node)).rejects.toThrow(cause);
    expect(node.broadcasts).toEqual([]);
  });

  test.each(['GET', 'OPTIONS'])('it names lto.rest-api.cors when %s answers lack CORS', async (method) => {
    const node = createStandIn();
    const withoutCors: typeof fetch = async (url, init) => {
      const response = await node.fetch(url, init);
      return (init?.method ?? 'GET') === method ? new Response(await response.text()) : response;
    };
    await expect(surveyOf(node, withoutCors)).rejects.toThrow('lto.rest-api.cors');
  });

  test('it goes on without /utils/time, and says so', async () => {
    const node = createStandIn();
    const hidingTime: typeof fetch = (url, init) =>
      url === `${node.url}/utils/time`
        ? Promise.resolve(new Response('', { status: 404 }))
        : node.fetch(url, init);
    expect((await surveyOf(node, hidingTime)).lacks).toEqual([expect.stringContaining('/utils/time')]);
  });
});
