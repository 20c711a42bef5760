import { useEffect, useState } from 'react';

const ARMING_MS = 500;

/**
 * False for half a second after the request appears or the window regains the focus, so that a click
 * or a key that was meant for something else approves nothing.
 */
export function useArmed(): boolean {
  const [armed, setArmed] = useState(false);

  useEffect(() => {
    let timer = setTimeout(() => setArmed(true), ARMING_MS);
    const rearm = (): void => {
      clearTimeout(timer);
      setArmed(false);
      timer = setTimeout(() => setArmed(true), ARMING_MS);
    };
    addEventListener('focus', rearm);
    return () => {
      clearTimeout(timer);
      removeEventListener('focus', rearm);
    };
  }, []);

  return armed;
}
