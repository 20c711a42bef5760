import type { ReactElement, ReactNode } from 'react';
import { readStatement } from '../../../protocol/json-read';
import type { Sheet } from '../../../spreadsheet/sheet';
import { counted } from '../../../ui/wording/words';
import { actionOf, StatementLine } from '../../shared/transaction/StatementLine';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { VirtualList } from '../../../ui/controls/VirtualList';

function Problems({ problems }: Pick<Sheet, 'problems'>): ReactElement {
  return (
    <>
      <Notice tone="serious" role="alert" title={`${counted(problems.length, 'problem')} to mend first`} />
      <VirtualList label="Problems" items={problems} rowHeight={40}>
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
        <section aria-label="Preview">
          <h2 className="caption">{counted(rows.length, 'row')} read</h2>
          <VirtualList label="Rows" items={rows} rowHeight={62}>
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
