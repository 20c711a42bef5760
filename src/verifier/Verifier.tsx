import { type ReactElement, useState, useSyncExternalStore } from 'react';
import { Button } from '../ui/controls/Button';
import { Select } from '../ui/controls/fields';
import { Heading } from '../ui/controls/Heading';
import { ProofCheck } from '../ui/proof/ProofCheck';
import { languageName } from '../ui/wording/language';
import { t } from '../ui/wording/translate';
import { LANGUAGES, switchTo } from './languages';
import { ProofInput } from './ProofInput';

function subscribe(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

interface Props {
  firstLanguage: string;
  /** The host's preset. */
  node?: string;
}

export function Verifier({ firstLanguage, node }: Props): ReactElement {
  const [language, setLanguage] = useState(firstLanguage);
  const linked = useSyncExternalStore(subscribe, () => location.hash.slice(1));
  // What is pasted stays out of the address, and so out of the browser's history.
  const [pasted, setPasted] = useState<string>();
  if (linked && pasted !== undefined) setPasted(undefined);
  const text = linked || pasted;
  return (
    <main className="verifier stack">
      <Heading key={text === undefined ? 'form' : 'verdict'}>{t('Check a proof')}</Heading>
      {text === undefined ? (
        <ProofInput onProof={setPasted} />
      ) : (
        <>
          {/* A link to a file on this computer would open for nobody else. */}
          <ProofCheck
            text={text}
            node={node}
            verifier={location.protocol === 'file:' ? undefined : location.href}
          />
          <Button
            onClick={() => {
              setPasted(undefined);
              if (linked) location.hash = '';
            }}
          >
            {t('Check another proof')}
          </Button>
        </>
      )}
      <footer>
        <small>{t('The check runs on this device. The page contacts nobody until you ask it to.')}</small>
        <Select
          label={t('Language')}
          value={language}
          options={LANGUAGES.map((option) => [option, languageName(option)])}
          onChange={(chosen) => {
            void switchTo(chosen).then(() => setLanguage(chosen));
          }}
        />
      </footer>
    </main>
  );
}
