import type { ReactElement } from 'react';
import { Select } from '../../../ui/controls/fields';
import { ErrorNotice } from '../../../ui/controls/Notice';
import { useAction } from '../../../ui/controls/use-action';
import { languageName } from '../../../ui/wording/language';
import { t } from '../../../ui/wording/translate';
import { LANGUAGES } from '../../shared/language';
import { ask } from '../../shared/worker/ask';
import { useWallet } from '../../shared/worker/wallet-state';

export function Language(): ReactElement {
  const { language = '' } = useWallet().settings;
  const { run, error } = useAction();
  return (
    <section className="stack tight form-width">
      <Select
        label={t('Language')}
        value={language}
        options={[
          ['', t('As the browser')],
          ...LANGUAGES.map((offered) => [offered, languageName(offered)] as const),
        ]}
        onChange={(chosen) => run(() => ask('settings.setLanguage', { language: chosen || undefined }))}
      />
      <ErrorNotice message={error} />
    </section>
  );
}
