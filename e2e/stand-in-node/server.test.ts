import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { issue, MINUTE, start } from './testing/client';

describe('the server', () => {
  test('lets any page call it, after a preflight too', async () => {
    const { node } = await start();
    const url = `${node.url}/transactions/broadcast`;
    const preflight = await fetch(url, {
      method: 'OPTIONS',
      headers: { 'Access-Control-Request-Headers': 'content-type' },
    });
    expect(preflight.ok).toBe(true);
    expect(Object.fromEntries(preflight.headers)).toMatchObject({
      'access-control-allow-origin': '*',
      'access-control-allow-headers': 'content-type',
    });
    const refused = await fetch(url, { method: 'POST', body: '{}' });
    expect(refused.headers.get('access-control-allow-origin')).toBe('*');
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

  test('makes a block at every interval until it is closed', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    const { node } = await start({ blockMs: 250 });
    const height = node.mine();
    vi.advanceTimersByTime(1000);
    await node.close();
    vi.advanceTimersByTime(1000);
    expect(node.mine()).toBe(height + 5);
  });
});

describe('faults', () => {
  test('an absent node drops the connection, and can come back', async () => {
    const { node, request } = await start();
    node.setFault('absent');
    await expect(request('/node/status')).rejects.toThrow('fetch failed');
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
    const { node, request } = await start();
    node.setFault('nonsense');
    expect(await (await fetch(`${node.url}/fees/status`)).text()).toMatch(/^<!doctype html>/);
    expect(await request('/fees/status')).toMatchObject({ status: 200, json: { price: 'cheap' } });
  });

  test('an oversized answer passes 64 MiB without announcing it', async () => {
    const { node } = await start();
    node.setFault('oversized');
    const response = await fetch(`${node.url}/node/status`);
    expect(response.headers.get('content-length')).toBeNull();
    expect((await response.blob()).size).toBeGreaterThan(64 * 2 ** 20);
  });
});
