import { type ReactElement, useCallback } from 'react';
import type { NodeClient } from '../../../node/client';
import { inspectMined } from '../../../review/inspect';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { SignedFields } from '../../../ui/transaction/SignedFields';
import { rich, t } from '../../../ui/wording/translate';
import { formatCount } from '../../../ui/wording/words';
import { useNode } from '../../shared/node/use-node';
import { useSelection } from '../../shared/worker/wallet-state';
import { Verdict } from './InspectionResult';

/** An id says nothing by itself, so the selected network's node is asked for its transaction. */
export function IdLookUp({ id }: { id: string }): ReactElement {
  const { network } = useSelection();
  const load = useCallback(
    async (client: NodeClient) => {
      const mined = await client.mined(id);
      return mined && { height: mined.height, inspection: inspectMined(mined.json, id) };
    },
    [id],
  );
  const query = useNode(network, load);
  const values = { network: <SafeText text={network.name} /> };
  const found = query.value;
  return (
    <>
      <Notice tone={found ? 'info' : 'unknown'} role="status" title={t('This is a transaction’s id')}>
        <p>
          {query.state === 'no-node' &&
            rich(
              'To look it up, set a node for {network} in Settings. Or paste the transaction’s JSON.',
              values,
            )}
          {query.state === 'loading' && t('Asking the node…')}
          {query.state === 'failed' && query.message}
          {query.state === 'ready' &&
            !found &&
            rich(
              'The node of {network} has it in no block. It may still be waiting, or be on another network.',
              values,
            )}
          {found &&
            rich('The node of {network} has it in block {height}.', {
              ...values,
              height: formatCount(found.height),
            })}
        </p>
        {found && !found.inspection && <p>{t('It is not an association, so the wallet cannot show it.')}</p>}
      </Notice>
      {found?.inspection && (
        <>
          {found.inspection.problems.length > 0 && <Verdict inspection={found.inspection} />}
          <SignedFields id={found.inspection.id} signed={found.inspection} />
        </>
      )}
    </>
  );
}
