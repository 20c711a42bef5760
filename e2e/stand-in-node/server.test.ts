import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { alice, issue, MINUTE, posting, start as startInProcess, startListening } from './testing/client';

const TRANSPORTS = [
  ['over a socket', () => startListening()],
  ['in process', () => Promise.resolve(startInProcess())],
] as const;

test('a listening node makes key blocks, and microblocks between them, until it is closed', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { node } = await startListening({ blockMs: 400 });
  node.addAnchor(alice.address);
  vi.advanceTimersByTime(100);
  expect(node.blocks()).toMatchObject([{ height: 1, closed: false }]);
  vi.advanceTimersByTime(1500);
  await node.close();
  vi.advanceTimersByTime(1000);
  expect(node.mine()).toBe(6);
});

test("a delay is real under a test's fake timers", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { node, request } = startInProcess();
  node.setDelay(5);
  expect((await request('/node/status')).status).toBe(200);
});

describe.each(TRANSPORTS)('requests %s', (_, start) => {
  test('lets any page call it, after a preflight too', async () => {
    const { fetch } = await start();
    const url = '/transactions/broadcast';
    const preflight = await fetch(url, {
      method: 'OPTIONS',
      headers: { 'Access-Control-Request-Headers': 'content-type' },
    });
    expect(preflight.ok).toBe(true);
    expect(Object.fromEntries(preflight.headers)).toMatchObject({
      'access-control-allow-origin': '*',
      'access-control-allow-headers': expect.stringContaining('Content-Type'),
    });
    const refused = await fetch(url, posting('{}'));
    expect(refused.headers.get('access-control-allow-origin')).toBe('*');
  });

  test('knows no route for a broadcast that is not declared as JSON', async () => {
    const { fetch } = await start();
    const asText = { method: 'POST', body: JSON.stringify(issue()) };
    expect((await fetch('/transactions/broadcast', asText)).status).toBe(404);
  });

  test('records every request and the exact text of every POST', async () => {
    const { node, get, post } = await start();
    await get('/node/status');
    await post(' not JSON ');
    expect(node.requests).toEqual(['GET /node/status', 'POST /transactions/broadcast']);
    expect(node.broadcasts).toEqual([' not JSON ']);
  });

  test('awaits a listener between judging and answering', async () => {
    const { node, post, outgoing } = await start();
    let listed: unknown;
    node.onBroadcast(async () => {
      node.mine();
      listed = await outgoing();
    });
    await post(issue());
    expect(listed).toHaveLength(1);
  });

  test('counts the broadcasts that are open at once', async () => {
    const { node, post } = await start();
    await post('{}');
    await post('{}');
    const releases: (() => void)[] = [];
    node.onBroadcast(
      () =>
        new Promise((release) => {
          if (releases.push(release) === 3) releases.forEach((each) => each());
        }),
    );
    await Promise.all(['{}', '{}', '{}'].map(post));
    expect(node.peakConcurrentBroadcasts()).toBe(3);
  });
});

describe.each(TRANSPORTS)('faults %s', (_, start) => {
  test('an absent node drops the connection, and can come back', async () => {
    const { node, request } = await start();
    node.setFault('absent');
    await expect(request('/node/status')).rejects.toThrow(TypeError);
    node.setFault(undefined);
    expect((await request('/node/status')).status).toBe(200);
  });

  test('a slow node holds a request until it is closed', async () => {
    const { node, request } = await start();
    node.setFault('slow');
    const outcome = request('/node/status').catch(() => 'ended unanswered');
    while (node.requests.length === 0) await new Promise(setImmediate);
    await node.close();
    expect(await outcome).toBe('ended unanswered');
  });

  test('a client can give up on a slow node', async () => {
    const { node, fetch } = await start();
    node.setFault('slow');
    await expect(fetch('/node/status', { signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
  });

  test('a delay holds back the answers that it names, and not their effect', async () => {
    const { node, post, request } = await start();
    node.setDelay((line) => (line.startsWith('POST') ? 60_000 : 0));
    const outcome = post(issue()).catch(() => 'ended unanswered');
    await vi.waitUntil(() => node.broadcasts.length > 0);
    expect((await request('/node/status')).status).toBe(200);
    node.mine();
    expect(node.outgoing(alice.address)).toHaveLength(1);
    await node.close();
    expect(await outcome).toBe('ended unanswered');
  });

  test('a stalled node takes transactions, mines none and reports an old block', async () => {
    const { node, confirm, get, outgoing } = await start();
    node.setFault('stalled');
    await confirm(issue());
    expect(await outgoing()).toEqual([]);
    expect((await get('/node/status')).updatedTimestamp).toBeLessThan(Date.now() - 120 * MINUTE);
    node.setFault(undefined);
    node.mine();
    expect(await outgoing()).toHaveLength(1);
  });

  test('nonsense is HTML and wrong shapes in turn, with status 200', async () => {
    const { node, request, fetch } = await start();
    node.setFault('nonsense');
    expect(await (await fetch('/fees/status')).text()).toMatch(/^<!doctype html>/);
    expect(await request('/fees/status')).toMatchObject({ status: 200, json: { price: 'cheap' } });
  });

  test('an oversized answer passes 64 MiB without announcing it', async () => {
    const { node, fetch } = await start();
    node.setFault('oversized');
    const response = await fetch('/node/status');
    expect(response.headers.get('content-length')).toBeNull();
    expect((await response.blob()).size).toBeGreaterThan(64 * 2 ** 20);
  });
});

describe.each(TRANSPORTS)('a gateway %s', (_, start) => {
  test('answers the next matching requests with HTML that a page may read, and lets the rest through', async () => {
    const { node, fetch } = await start();
    node.setGateway({ status: 429, headers: { 'Retry-After': '3' }, times: 2, only: /broadcast/g });
    const broadcast = () => fetch('/transactions/broadcast', posting(JSON.stringify(issue())));
    expect((await fetch('/transactions/broadcast', { method: 'OPTIONS' })).status).toBe(200);
    expect((await fetch('/node/status')).status).toBe(200);
    const response = await broadcast();
    expect(await response.text()).toMatch(/^<!doctype html>/);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'retry-after': '3',
      'access-control-allow-origin': '*',
      'access-control-expose-headers': 'Retry-After',
    });
    node.mine();
    expect(node.blocks()).toEqual([]);
    expect([response.status, (await broadcast()).status, (await broadcast()).status]).toEqual([
      429, 429, 200,
    ]);
  });

  test('stays until it is unset, and can hide Retry-After', async () => {
    const { node, fetch } = await start();
    node.setGateway({ status: 503, headers: { 'Access-Control-Expose-Headers': '' } });
    expect((await fetch('/node/status')).headers.get('access-control-expose-headers')).toBe('');
    expect((await fetch('/node/status')).status).toBe(503);
    node.setGateway(undefined);
    expect((await fetch('/node/status')).status).toBe(200);
  });

  test('redirects, and the client chooses whether to follow', async () => {
    const { node, fetch } = await start();
    node.setGateway({ status: 302, headers: { Location: '/node/status' }, only: /fees/ });
    expect(await (await fetch('/fees/status')).json()).toMatchObject({ blockchainHeight: 1 });
    expect((await fetch('/fees/status', { redirect: 'manual' })).status).toBe(302);
    await expect(fetch('/fees/status', { redirect: 'error' })).rejects.toThrow(TypeError);
  });
});

test('a gateway cannot be set to redirect away from loopback', () => {
  const { node } = startInProcess();
  const headers = { Location: 'https://elsewhere.invalid/' };
  expect(() => node.setGateway({ status: 302, headers })).toThrow('only to loopback');
});
