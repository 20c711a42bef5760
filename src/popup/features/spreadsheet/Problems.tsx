import type { ReactElement } from 'react';
import type { Msg } from '../../../protocol/msg';
import { msg } from '../../../protocol/msg';
import type { Problem, Sheet } from '../../../spreadsheet/sheet';
import { Button } from '../../../ui/controls/Button';
import { saveFile } from '../../../ui/controls/files';
import { Notice } from '../../../ui/controls/Notice';
import { SafeMessage } from '../../../ui/controls/SafeText';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { t } from '../../../ui/wording/translate';

function placeOf({ row, column, line }: Problem): Msg {
  const values = { row: String(row), line: String(line), column: column ?? '' };
  if (line !== undefined)
    return column === undefined
      ? msg('Item {row}, line {line}:', values)
      : msg('Item {row}, line {line}, {column}:', values);
  return column === undefined ? msg('Row {row}:', values) : msg('Row {row}, {column}:', values);
}

export function Problems({ problems, rejected }: Pick<Sheet, 'problems' | 'rejected'>): ReactElement {
  const ofRows = problems.filter(({ row }) => row !== undefined);
  return (
    <>
      <Notice
        tone="serious"
        role="alert"
        title={t('{count, plural, one {# problem} other {# problems}} to mend first', {
          count: problems.length,
        })}
      >
        {problems.map(
          ({ row, message }, index) =>
            row === undefined && (
              <p key={index}>
                <SafeMessage message={message} />
              </p>
            ),
        )}
        {rejected && (
          <div className="buttons">
            <Button
              className="small"
              onClick={() => saveFile(`rows-to-mend.${rejected.extension}`, rejected.text)}
            >
              {t('Save the rows with problems')}
            </Button>
          </div>
        )}
      </Notice>
      {ofRows.length > 0 && (
        <VirtualList label={t('Problems')} items={ofRows} rowHeight={40}>
          {(problem) => (
            <p className="row">
              <strong>
                <SafeMessage message={placeOf(problem)} />
              </strong>{' '}
              <SafeMessage message={problem.message} />
            </p>
          )}
        </VirtualList>
      )}
    </>
  );
}
