import type { ReactElement, ReactNode } from 'react';
import { readStatement } from '../../../protocol/json-read';
import type { Sheet } from '../../../spreadsheet/sheet';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { actionOf, StatementLine } from '../../../ui/transaction/StatementLine';
import { t } from '../../../ui/wording/translate';
import { counted } from '../../../ui/wording/words';

function Problems({ problems }: Pick<Sheet, 'problems'>): ReactElement {
  return (
    <>
      <Notice
        tone="serious"
        role="alert"
        title={t('{length} to mend first', { length: counted(problems.length, 'problem') })}
      />
      <VirtualList label={t('Problems')} items={problems} rowHeight={40}>
        {({ row, message }) => (
          <p className="row">
            <span>
              {row !== undefined && <strong>Row {row}, </strong>}
              <SafeText text={message} />
            </span>
          </p>
        )}
      </VirtualList>
    </>
  );
}

export function SheetPreview({
  sheet: { rows, problems },
  networkId,
}: {
  sheet: Sheet;
  networkId: string;
}): ReactNode {
  return (
    <>
      {problems.length > 0 && <Problems problems={problems} />}
      {rows.length > 0 && (
        <section aria-label={t('Preview')}>
          <h2 className="caption">{counted(rows.length, 'row')} read</h2>
          <VirtualList label={t('Rows')} items={rows} rowHeight={62}>
            {({ row, request }) => (
              <p className="row">
                <StatementLine
                  statement={readStatement({ ...request }, networkId)}
                  lead={`Row ${row}: ${actionOf(request)}`}
                >
                  {Boolean(request.data?.length) && (
                    <span className="badge">with data: {request.data?.length}</span>
                  )}
                </StatementLine>
              </p>
            )}
          </VirtualList>
        </section>
      )}
    </>
  );
}
