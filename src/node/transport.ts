import { parseTrustedJson } from '../protocol/json-text';
import { msg } from '../protocol/msg';
import { ANONYMOUS, readBody } from './download';
import { NodeError, nonsense } from './errors';
import { statusError } from './status-error';

export const MAX_ANSWER_BYTES = 64 * 1024 * 1024;
const MAX_ANSWER_MS = 10_000;

export interface Answer {
  status: number;
  json: unknown;
}

async function readText(response: Response): Promise<string> {
  const body = await readBody(response, MAX_ANSWER_BYTES);
  if (!body) throw nonsense(msg('it is larger than 64 MiB'));
  return new TextDecoder().decode(body);
}

/** A node answers 200 or 400 in JSON, and 404 with its own fields. Anything else is not the node's word. */
function readAnswer(response: Response, text: string): Answer {
  const { status } = response;
  let json: unknown;
  try {
    json = parseTrustedJson(text);
  } catch {
    throw status === 200 ? nonsense(msg('it is not JSON')) : statusError(response);
  }
  const isNodes404 = status === 404 && typeof (json as { details?: unknown } | null)?.details === 'string';
  if (status !== 200 && status !== 400 && !isNodes404) throw statusError(response);
  return { status, json };
}

/** One request, limited in time and size. */
export async function exchange(send: typeof fetch, url: string, body?: string): Promise<Answer> {
  const signal = AbortSignal.timeout(MAX_ANSWER_MS);
  try {
    const response = await send(url, {
      signal,
      ...ANONYMOUS,
      ...(body !== undefined && { method: 'POST', body, headers: { 'Content-Type': 'application/json' } }),
    });
    return readAnswer(response, await readText(response));
  } catch (error) {
    if (error instanceof NodeError) throw error;
    if (signal.aborted)
      throw new NodeError('slow', msg('The node is too slow: it gave no answer within 10 seconds.'));
    throw new NodeError(
      'absent',
      msg('The node cannot be reached, or does not let browsers read it (CORS).'),
    );
  }
}
