import { type ReactElement, useState } from 'react';
import type { Proof } from '../../proof/proof';
import { Disclosure } from '../controls/Details';
import { t } from '../wording/translate';
import { ProofForms } from './ProofForms';
import { RevealChoice } from './RevealChoice';

function Choice({ proof, verifier }: { proof: Proof; verifier?: string }): ReactElement {
  const [revealed, setRevealed] = useState(proof.revealed);
  return (
    <div className="stack">
      <RevealChoice
        issue={proof.signed.transaction}
        fields={proof.revealed}
        chosen={revealed}
        onChange={setRevealed}
      />
      <ProofForms proof={{ ...proof, revealed }} verifier={verifier} />
    </div>
  );
}

/** For the holder: the same proof with fewer private fields, or on paper. */
export function PassOn(props: { proof: Proof; verifier?: string }): ReactElement {
  return (
    <Disclosure
      summary={
        props.proof.revealed.length > 0 ? t('Print, or share with fewer private fields') : t('Print or share')
      }
    >
      {() => <Choice {...props} />}
    </Disclosure>
  );
}
