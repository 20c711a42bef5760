import { type ReactElement, useState } from 'react';
import { readDescriptionFile, writeDescriptionFile } from '../../../files/descriptions';
import {
  type Description,
  descriptionsOn,
  findDescription,
  type SavedDescription,
  saysTheSame,
} from '../../../protocol/description';
import { isDidType } from '../../../protocol/did-types';
import { ActionButton, Button } from '../../../ui/controls/Button';
import { DialogButton } from '../../../ui/controls/Dialog';
import { FileField, saveFile } from '../../../ui/controls/files';
import { Form } from '../../../ui/controls/Form';
import { Notice } from '../../../ui/controls/Notice';
import { SafeText } from '../../../ui/controls/SafeText';
import { Quoted } from '../../../ui/transaction/DescribedSentence';
import { TypeValue } from '../../../ui/transaction/fields';
import { escapedText } from '../../../ui/wording/escapes';
import { rich, t } from '../../../ui/wording/translate';
import { DescribeButton } from '../../shared/names/DescribeButton';
import { DescriptionChanges } from '../../shared/names/DescriptionChanges';
import { closesByItself, openFullTab } from '../../shared/navigation';
import { ask } from '../../shared/worker/ask';
import { useSelection, useWallet } from '../../shared/worker/wallet-state';

function ImportTypes({ close }: { close: () => void }): ReactElement {
  const { network } = useSelection();
  const { types } = useWallet().names;
  const [read, setRead] = useState<Description[]>();
  const fresh = read?.filter((description) => {
    const saved = findDescription(types, network.id, description.associationType);
    return !saved || !saysTheSame(saved, description);
  });
  return (
    <Form
      submit={t('Save')}
      disabled={!fresh?.length}
      onSubmit={() => ask('types.save', { networkId: network.id, descriptions: fresh ?? [] }).then(close)}
    >
      <FileField
        label={t('File of descriptions')}
        hint={t('Once you save them, they show as your own words.')}
        onChoose={() => setRead(undefined)}
        onRead={(bytes) => setRead(readDescriptionFile(bytes))}
      />
      {fresh?.length === 0 && (
        <Notice tone="info" role="status">
          {t('The file has nothing new.')}
        </Notice>
      )}
      {fresh && <DescriptionChanges descriptions={fresh} networkId={network.id} />}
    </Form>
  );
}

function TypeRow({ description }: { description: SavedDescription }): ReactElement {
  const { associationType, networkId, name, sentence } = description;
  const { network } = useSelection();
  const isDid = isDidType(BigInt(associationType));
  return (
    <li className="spread">
      <div>
        <TypeValue type={BigInt(associationType)} networkId={network.id} />
        <p className="muted">
          {isDid ? (
            rich('Your name {name} is not used: a DID type has the wallet’s own words.', {
              name: (
                <Quoted>
                  <SafeText text={name} />
                </Quoted>
              ),
            })
          ) : (
            <SafeText text={sentence ?? ''} />
          )}
        </p>
      </div>
      <div className="buttons">
        {!isDid && <DescribeButton associationType={associationType} label={t('Edit')} />}
        <DialogButton label={t('Remove')} title={t('Remove {name}', { name: escapedText(name) })}>
          {(close) => (
            <Form
              submit={t('Remove')}
              danger
              onSubmit={() => ask('types.remove', { associationType, networkId }).then(close)}
            >
              <p>{t('Only the words go. No association changes.')}</p>
            </Form>
          )}
        </DialogButton>
      </div>
    </li>
  );
}

export function Types(): ReactElement {
  const { network } = useSelection();
  const { types } = useWallet().names;
  const described = descriptionsOn(types, network.id);
  const rows = [...described, ...types.filter(({ associationType }) => isDidType(BigInt(associationType)))];
  return (
    <section className="stack tight" aria-label={t('Types')}>
      <h2>{t('Types')}</h2>
      <p className="muted">
        {t('A description gives a type of association on {network} a name, a sentence and labelled fields.', {
          network: escapedText(network.name),
        })}
      </p>
      {rows.length > 0 && (
        <ul className="list">
          {rows.map((description) => (
            <TypeRow key={description.associationType} description={description} />
          ))}
        </ul>
      )}
      <div className="buttons">
        <DescribeButton label={t('Describe a type')} />
        {closesByItself() ? (
          <ActionButton className="small" action={() => openFullTab('settings')}>
            {t('Import types')}
          </ActionButton>
        ) : (
          <DialogButton label={t('Import types')} title={t('Import types')}>
            {(close) => <ImportTypes close={close} />}
          </DialogButton>
        )}
        {described.length > 0 && (
          <Button
            className="small"
            onClick={() => saveFile('lto-types.json', writeDescriptionFile(described))}
          >
            {t('Export types')}
          </Button>
        )}
      </div>
    </section>
  );
}
