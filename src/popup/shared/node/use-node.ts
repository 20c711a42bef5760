import { useEffect, useState } from 'react';
import type { Network } from '../../../messages/views';
import { NodeClient } from '../../../node/client';
import { NodeError } from '../../../node/errors';
import { errorText } from '../../../ui/wording/translate';

export type NodeQuery<T> =
  | { state: 'no-node' | 'loading'; value?: undefined }
  | { state: 'failed'; message: string; isSlow: boolean; value?: undefined }
  | { state: 'ready'; value: T };

export function clientFor(node: string, networkId: string): NodeClient {
  return new NodeClient(node, networkId, (...request) => fetch(...request));
}

/**
 * Asks the network's node, without ever holding a screen up. `load` must keep its identity while its
 * question stays the same. A new `revision` asks again, and the last answer shows meanwhile.
 */
export function useNode<T>(
  { id, node }: Network,
  load: ((client: NodeClient) => Promise<T>) | undefined,
  revision: unknown = 0,
): NodeQuery<T> {
  const [answer, setAnswer] = useState<{ node: string; load: unknown; query: NodeQuery<T> }>();

  useEffect(() => {
    if (!node || !load) return;
    let current = true;
    void load(clientFor(node, id))
      .then(
        (value): NodeQuery<T> => ({ state: 'ready', value }),
        (error: unknown): NodeQuery<T> => ({
          state: 'failed',
          message: errorText(error),
          isSlow: error instanceof NodeError && error.problem === 'slow',
        }),
      )
      .then((query) => current && setAnswer({ node, load, query }));
    return () => void (current = false);
  }, [id, node, load, revision]);

  if (!node) return { state: 'no-node' };
  return answer?.node === node && answer.load === load ? answer.query : { state: 'loading' };
}
