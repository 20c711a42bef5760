import { channel } from '../messages/page-channel';
import * as original from '../messages/page-globals';

// Taken before the page's first script, which may declare or patch functions of these names.
// eslint-disable-next-line @typescript-eslint/unbound-method -- Each is called with its target.
const { addEventListener, dispatchEvent } = window as EventTarget;

export function listen(
  type: string,
  listener: (event: never) => unknown,
  target: EventTarget = channel,
): void {
  addEventListener.call(target, type, listener as EventListener);
}

/** False when a listener cancelled the event. */
export function emit(type: string, detail: unknown, target: EventTarget = channel): boolean {
  return dispatchEvent.call(
    target,
    new original.CustomEvent(type, { detail, cancelable: target === channel }),
  );
}
