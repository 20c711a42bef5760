import { expect, onTestFinished, test, vi } from 'vitest';
import { exchange, MAX_ANSWER_BYTES } from './transport';

const URL = 'https://node.example/node/status';

const answering =
  (body: BodyInit, status = 200) =>
  () =>
    Promise.resolve(new Response(body, { status }));

test('an endless answer is dropped as soon as it passes 64 MiB', async () => {
  const mebibyte = new Uint8Array(2 ** 20).fill(32);
  const pull = vi.fn((controller) => controller.enqueue(mebibyte));
  const cancel = vi.fn();
  const endless = new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
  await expect(exchange(answering(endless), URL)).rejects.toThrow('larger than 64 MiB');
  expect(pull).toHaveBeenCalledTimes(MAX_ANSWER_BYTES / mebibyte.length + 1);
  expect(cancel).toHaveBeenCalled();
});

test('the ten seconds also cover an answer that starts and never ends', async () => {
  const timer = new AbortController();
  const timeout = vi.spyOn(AbortSignal, 'timeout').mockReturnValue(timer.signal);
  onTestFinished(() => timeout.mockRestore());
  const trickling: typeof fetch = (_url, options) => {
    const body = new ReadableStream({
      start: (controller) => options!.signal!.addEventListener('abort', () => controller.error(new Error())),
      pull: () => timer.abort(),
    });
    return answering(body)();
  };
  await expect(exchange(trickling, URL)).rejects.toMatchObject({ code: 4901, problem: 'slow' });
  expect(timeout).toHaveBeenCalledWith(10_000);
});

test.each([
  ['no connection', () => Promise.reject(new TypeError('Failed to fetch')), 'absent'],
  ["a proxy's error page", answering('<h1>Bad gateway</h1>', 502), 'absent'],
  ['a rate limit', answering('{}', 429), 'busy'],
  ['a captive portal', answering('<!doctype html>'), 'nonsense'],
  ['an empty answer', answering(''), 'nonsense'],
  ['an answer that is cut short', answering('{"price": 9007199254740993'), 'nonsense'],
])('%s is named as such', async (_case, send, problem) => {
  await expect(exchange(send, URL)).rejects.toMatchObject({ code: 4901, problem });
});

test('a character that is split between two chunks arrives whole', async () => {
  const body = new ReadableStream({
    start(controller) {
      for (const byte of Buffer.from('"é😀"')) controller.enqueue(Uint8Array.of(byte));
      controller.close();
    },
  });
  expect((await exchange(answering(body), URL)).json).toBe('é😀');
});

test('a node gets no cookies or referrer, and cannot redirect', async () => {
  const send = vi.fn(answering('{}'));
  await exchange(send, URL, '{"type":16}');
  const privately = { credentials: 'omit', referrerPolicy: 'no-referrer', redirect: 'manual' };
  expect(send).toHaveBeenCalledWith(URL, expect.objectContaining({ ...privately, body: '{"type":16}' }));
});
