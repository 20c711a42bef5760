import { parseJson } from '../protocol/json-text';
import { NodeError, nonsense } from './errors';

export const MAX_ANSWER_BYTES = 64 * 1024 * 1024;
const MAX_ANSWER_MS = 10_000;

export interface Answer {
  status: number;
  json: unknown;
}

async function readText(response: Response): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > MAX_ANSWER_BYTES) {
      await reader?.cancel();
      throw nonsense('it is larger than 64 MiB');
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

function parseAnswer(text: string): unknown {
  try {
    // The native parser is several times faster, and exact as long as no number has 16 digits.
    return /\d{16}/.test(text) ? parseJson(text, 'answer') : JSON.parse(text);
  } catch {
    throw nonsense('it is not JSON');
  }
}

/** One request, limited in time and size. It sends no cookies and follows no redirect to another host. */
export async function exchange(send: typeof fetch, url: string, body?: string): Promise<Answer> {
  const signal = AbortSignal.timeout(MAX_ANSWER_MS);
  try {
    const response = await send(url, {
      signal,
      cache: 'no-store',
      credentials: 'omit',
      redirect: 'error',
      referrerPolicy: 'no-referrer',
      ...(body !== undefined && { method: 'POST', body, headers: { 'Content-Type': 'application/json' } }),
    });
    const text = await readText(response);
    if (response.status >= 500 || response.status === 429) {
      throw new NodeError('absent', `The node is not available: it answered HTTP ${response.status}.`);
    }
    return { status: response.status, json: parseAnswer(text) };
  } catch (error) {
    if (error instanceof NodeError) throw error;
    if (signal.aborted)
      throw new NodeError('slow', 'The node is too slow: it gave no answer within 10 seconds.');
    throw new NodeError('absent', 'The node cannot be reached.');
  }
}
