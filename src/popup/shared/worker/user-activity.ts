import { useEffect } from 'react';
import { ask } from './ask';

const REPORT_EVERY_MS = 5000;

/** Keeps the wallet unlocked while the user works in it. A site's requests never do that. */
export function useReportActivity(): void {
  useEffect(() => {
    let reportedAt = -Infinity;
    const report = (event: Event): void => {
      if (!event.isTrusted || event.timeStamp - reportedAt < REPORT_EVERY_MS) return;
      reportedAt = event.timeStamp;
      ask('vault.noteActivity', {}).catch(() => undefined);
    };
    const stop = new AbortController();
    for (const type of ['pointerdown', 'keydown']) addEventListener(type, report, { signal: stop.signal });
    return () => stop.abort();
  }, []);
}
