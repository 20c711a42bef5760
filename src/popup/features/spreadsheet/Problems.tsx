import type { ReactElement } from 'react';
import type { Problem, Sheet } from '../../../spreadsheet/sheet';
import { Button } from '../../../ui/controls/Button';
import { saveFile } from '../../../ui/controls/files';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { VirtualList } from '../../../ui/controls/VirtualList';
import { t, translate } from '../../../ui/wording/translate';

function placeOf({ row, column, line }: Problem): string {
  const values = { row: String(row), line: String(line), column: column ?? '' };
  if (line !== undefined)
    return column === undefined
      ? t('Item {row}, line {line}:', values)
      : t('Item {row}, line {line}, {column}:', values);
  return column === undefined ? t('Row {row}:', values) : t('Row {row}, {column}:', values);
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
                <SafeText text={translate(message)} />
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
                <SafeText text={placeOf(problem)} />
              </strong>{' '}
              <SafeText text={translate(problem.message)} />
            </p>
          )}
        </VirtualList>
      )}
    </>
  );
}
