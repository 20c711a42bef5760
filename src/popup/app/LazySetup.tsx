import { type ReactNode, useEffect, useState } from 'react';
import type * as SetupModule from '../features/accounts/Setup';

/**
 * Set-up brings the word list and the importers, which an approval must not wait for. React's own
 * `lazy` would hold it back for 300 ms after it has loaded.
 */
export function LazySetup({ networkId }: { networkId?: string }): ReactNode {
  const [loaded, setLoaded] = useState<typeof SetupModule>();
  useEffect(() => void import('../features/accounts/Setup').then(setLoaded), []);
  return loaded && <loaded.Setup networkId={networkId} />;
}
