import { useCallback, useEffect, useRef } from 'react';

/** Gives a signal that aborts when the screen goes, so that the browser's prompt does not outlive it. */
export function useLeaving(): () => AbortSignal {
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);
  return useCallback(() => (controller.current = new AbortController()).signal, []);
}
