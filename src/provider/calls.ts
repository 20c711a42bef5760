import { expandBatch } from '../messages/batch';
import { codedError, pack } from '../messages/pack';
import { type Answer, ANSWER_EVENT, CALL_EVENT, type PageMethod, RELOAD_MESSAGE } from '../messages/page';
import { ErrorCode } from '../protocol/errors';

const pending = new Map<string, (answer: Answer) => void>();
let lastNumber = 0;

function onAnswer(event: Event): void {
  const detail = (event as CustomEvent<string>).detail;
  const [number = ''] = detail.split(' ', 1);
  pending.get(number)?.(JSON.parse(detail.slice(number.length)) as Answer);
}

/** The relay cancels the event to say that it has the call. */
function relayHas(detail: string): boolean {
  return !dispatchEvent(new CustomEvent(CALL_EVENT, { detail, cancelable: true }));
}

export function call<T>(method: PageMethod, argument?: unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    const params = pack(argument);
    const number = String(++lastNumber);
    const settle = (answer: Answer): void => {
      pending.delete(number);
      clearInterval(watchdog);
      if ('error' in answer) reject(codedError(answer.error));
      else resolve(expandBatch(answer.result as T));
    };
    const send = (detail: string): void => {
      if (!relayHas(detail)) settle({ error: { code: ErrorCode.Disconnected, message: RELOAD_MESSAGE } });
    };
    // Firefox unloads the relay without a word when the extension goes, and every call must end.
    const watchdog = setInterval(() => send(number), 1000);
    pending.set(number, settle);
    addEventListener(ANSWER_EVENT, onAnswer);
    send(`${number} ${method} ${params}`);
  });
}
