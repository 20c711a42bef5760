import type { ReactNode } from 'react';
import { quote } from '../../../protocol/errors';
import { msg } from '../../../protocol/msg';
import type { Layout } from '../../../spreadsheet/mapping';
import { Notice } from '../../../ui/controls/Notice';
import { SafeMessage, SafeText } from '../../../ui/controls/SafeText';
import { rich } from '../../../ui/wording/translate';
import { formatList } from '../../../ui/wording/words';

/** Said again beside the button, since the mapping may have scrolled away. */
export function LeftOut({ columns }: Pick<Layout, 'columns'>): ReactNode {
  const leftOut = columns.filter(({ use }) => use.role === 'none');
  const ended = leftOut.find(({ endedExample }) => endedExample);
  return (
    leftOut.length > 0 && (
      <Notice tone={ended ? 'warning' : 'info'}>
        <p>
          {rich('Left out, and not signed: {columns}', {
            columns: <SafeText text={formatList(leftOut.map(({ name }) => name))} />,
          })}
        </p>
        {ended && (
          <p>
            <SafeMessage
              message={msg(
                '{column} says {cell} in some rows. That changes nothing, unless you make it the action.',
                {
                  column: quote(ended.name),
                  cell: quote(ended.endedExample ?? ''),
                },
              )}
            />
          </p>
        )}
      </Notice>
    )
  );
}
