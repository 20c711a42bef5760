import { openToAnyPage, type Reply } from './reply';

export type Fault = 'absent' | 'slow' | 'stalled' | 'nonsense' | 'oversized';

const MEBIBYTE = 1024 * 1024;
const OVERSIZED_MEBIBYTES = 80;

const CAPTIVE_PORTAL = '<!doctype html><title>Guest Wi-Fi</title><p>Accept the terms to go on.</p>';

/** Valid JSON with the node's field names, in which no route's answer has the right types. */
const WRONG_SHAPES = JSON.stringify({
  id: 7,
  height: 'tall',
  outgoing: 'none',
  available: [],
  valid: 'perhaps',
  sponsor: 0,
  price: 'cheap',
  updatedTimestamp: 'today',
});

/** The two kinds take turns, so that any two requests in a row meet both. */
export function nonsenseReply(turn: number): Reply {
  const [type, body] = turn % 2 === 0 ? ['text/html', CAPTIVE_PORTAL] : ['application/json', WRONG_SHAPES];
  return { status: 200, headers: openToAnyPage(type), body };
}

/** Sends no Content-Length, so that a client finds out only by counting. */
export function oversizedReply(): Reply {
  const padding = new Array<Buffer>(OVERSIZED_MEBIBYTES).fill(Buffer.alloc(MEBIBYTE, ' '));
  const body = [Buffer.from('['), ...padding, Buffer.from(']')];
  return { status: 200, headers: openToAnyPage('application/json'), body };
}
