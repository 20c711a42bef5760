import { type ReactElement, useRef } from 'react';
import { decodeText } from '../../files/text';
import { consultIssuerFile, type FileWord } from '../../proof/file-word';
import { fetchIssuerFile } from '../../proof/issuer-file';
import type { Proof } from '../../proof/proof';
import { voidFileNote } from '../../proof/verdict';
import { textOf } from '../../protocol/errors';
import { msg } from '../../protocol/msg';
import { ActionButton } from '../controls/Button';
import { TextField } from '../controls/fields';
import { FileField } from '../controls/files';
import { escapedMessage, t } from '../wording/translate';
import { type Outcome, Step } from './Step';

export interface IssuerSource {
  word: FileWord;
  /** Anyone can sign a file that names any site. Only one that came from the site speaks for it. */
  isFromSite: boolean;
}

export function vouchingSite(source: IssuerSource | undefined): string | undefined {
  return source?.isFromSite && source.word.kind === 'valid' ? source.word.statement.site : undefined;
}

const withdraws = (source: IssuerSource | undefined): boolean =>
  source !== undefined &&
  (source.word.kind === 'valid' ? source.word.withdraws : source.word.withdrawsForOtherSite === true);

/** A signed withdrawal is for good, so neither an older file nor a site that is away takes it back. */
export function laterSource(
  known: IssuerSource | undefined,
  next: IssuerSource | undefined,
): IssuerSource | undefined {
  return withdraws(known) && !(withdraws(next) && next?.word.kind === 'valid') ? known : next;
}

async function askSite(proof: Proof, site: string): Promise<FileWord> {
  try {
    const text = await fetchIssuerFile(site, (...args) => fetch(...args));
    if (text !== undefined) return consultIssuerFile(text, proof);
    return { kind: 'void', problem: msg('{site} has none.', { site }) };
  } catch (error) {
    return { kind: 'void', problem: textOf(error) };
  }
}

function findingOf(site: string | undefined, source: IssuerSource | undefined): string {
  if (site === undefined)
    return t(
      'The proof names no site. Anyone can make an account, so compare it with an address that you know.',
    );
  if (!source)
    return t(
      'The proof names {site}, but anyone can write that. Ask the site whether the account is its own.',
      { site },
    );
  if (source.word.kind === 'void') return escapedMessage(voidFileNote(source.word.problem));
  return source.isFromSite
    ? t('{site} lists this account as its own. Check that the name is spelled as you expect.', { site })
    : t(
        'The account signed this file for {site}. A file from a disk does not show that the site agrees, and it may be old.',
        { site },
      );
}

interface Props {
  proof: Proof;
  source: IssuerSource | undefined;
  onSource: (source: IssuerSource | undefined) => void;
  expected: { text: string; error?: string; matches?: boolean };
  onExpected: (text: string) => void;
}

export function IssuerStep({ proof, source, onSource, expected, onExpected }: Props): ReactElement {
  const { site } = proof;
  const latest = useRef(0);

  /** A slow site must not overwrite a file that was opened meanwhile. */
  async function consult(isFromSite: boolean, find: () => FileWord | Promise<FileWord>): Promise<void> {
    const turn = ++latest.current;
    const word = await find();
    if (turn === latest.current) onSource({ word, isFromSite });
  }

  const isConfirmed = expected.matches ?? vouchingSite(source) !== undefined;
  const outcome: Outcome = expected.matches === false ? 'failed' : isConfirmed ? 'passed' : 'open';
  return (
    <Step name={t('Issuer')} outcome={outcome}>
      <p aria-live="polite">{findingOf(site, source)}</p>
      {site !== undefined && (
        <ActionButton
          className={source ? undefined : 'primary'}
          action={() => consult(true, () => askSite(proof, site))}
        >
          {t('Ask {site}', { site })}
        </ActionButton>
      )}
      <details open={site === undefined}>
        <summary>
          {site === undefined ? t('Compare with an address') : t('Use an address or a saved file')}
        </summary>
        <div className="stack tight">
          <TextField
            label={t('Expected issuer')}
            className="mono"
            value={expected.text}
            onChange={onExpected}
            aria-invalid={expected.error !== undefined}
            hint={expected.error ?? t('The address that must have signed.')}
          />
          {site !== undefined && (
            <FileField
              label={t('Issuer file')}
              onChoose={() => onSource(undefined)}
              onRead={(bytes) => consult(false, () => consultIssuerFile(decodeText(bytes), proof))}
            />
          )}
        </div>
      </details>
    </Step>
  );
}
