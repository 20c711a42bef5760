import type { ReactElement } from 'react';
import { type ExportRecord, writeCsv, writeJson } from '../../spreadsheet/write';
import { ActionButton } from '../../ui/controls/Button';
import { saveFile } from '../../ui/controls/files';
import { t } from '../../ui/wording/translate';

export function ExportButtons({
  name,
  records,
}: {
  name: string;
  records: () => ExportRecord[] | Promise<ExportRecord[]>;
}): ReactElement {
  return (
    <>
      <ActionButton className="small" action={async () => saveFile(`${name}.csv`, writeCsv(await records()))}>
        {t('Export CSV')}
      </ActionButton>
      <ActionButton
        className="small"
        action={async () => saveFile(`${name}.json`, writeJson(await records()))}
      >
        {t('Export JSON')}
      </ActionButton>
    </>
  );
}
