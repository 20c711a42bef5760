import { stringify } from 'lossless-json';

/** An HTTP answer, before it goes into a socket or a Response. */
export interface Reply {
  status: number;
  /** With names in lower case. */
  headers: Record<string, string>;
  /** Chunks are streamed. */
  body: string | Uint8Array[];
}

export function openToAnyPage(contentType: string): Reply['headers'] {
  return { 'content-type': contentType, 'access-control-allow-origin': '*' };
}

export function jsonReply(status: number, json: unknown): Reply {
  return { status, headers: openToAnyPage('application/json'), body: String(stringify(json)) };
}

const PLAIN_TEXT = 'text/plain; charset=UTF-8';

export const PREFLIGHT: Reply = {
  status: 200,
  headers: {
    ...openToAnyPage(PLAIN_TEXT),
    'access-control-allow-credentials': 'true',
    'access-control-allow-headers': 'Authorization, Content-Type, X-Requested-With, Timestamp, Signature',
    'access-control-allow-methods': 'OPTIONS, POST, PUT, GET, DELETE',
  },
  body: 'OK',
};

/** It has no CORS header, so to a page it looks like a node that cannot be reached. */
export const NO_SUCH_ROUTE: Reply = {
  status: 404,
  headers: { 'content-type': PLAIN_TEXT },
  body: 'The requested resource could not be found but may be available again in the future.',
};
