import { type ReactElement, useEffect, useMemo, useReducer, useState } from 'react';
import type { ChainWord } from '../../proof/chain-word';
import { type Proof, readProof } from '../../proof/proof';
import { judge } from '../../proof/verdict';
import { parseAddress } from '../../protocol/address';
import { textOf } from '../../protocol/errors';
import { type Msg, msg } from '../../protocol/msg';
import { senderOf } from '../../protocol/transaction';
import { attempt } from '../controls/attempt';
import { type Naming, NamingContext, useNaming } from '../transaction/naming';
import { formatTime } from '../wording/time';
import { t } from '../wording/translate';
import { DocumentStep } from './DocumentStep';
import { type IssuerSource, IssuerStep, laterSource, vouchingSite } from './IssuerStep';
import { PassOn } from './PassOn';
import './proof.css';
import { SignatureStep } from './SignatureStep';
import { SignedContents } from './SignedContents';
import { StatusStep } from './StatusStep';
import { IssuerLine, Verdict } from './Verdict';

interface Props {
  /** A proof, a link, or text with one in it. */
  text: string;
  /** Fills in the node's field; a function gets the proof's network. No node is asked before the user says so. */
  node?: string | ((networkId: string) => string | undefined);
  /** The address for links. With none, a proof is passed on as text. */
  verifier?: string;
}

/** Keeps up with the clock, so that a page left open does not show an expired proof as active. */
function useNow(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 10_000);
    return () => clearInterval(timer);
  }, []);
  return now;
}

/** A type's words come only from a valid issuer file, and are put down to a site only if they came from it. */
function typeNaming(source: IssuerSource | undefined): Naming['type'] {
  return (_, type) => {
    if (source?.word.kind !== 'valid') return undefined;
    const found = source.word.statement.descriptions.find((item) => item.associationType === String(type));
    return found && { ...found, site: vouchingSite(source) ?? t('the signer') };
  };
}

function SignedProof({ proof, node, verifier }: Omit<Props, 'text'> & { proof: Proof }): ReactElement {
  const issue = proof.signed.transaction;
  const [source, setSource] = useReducer(laterSource, undefined);
  const [expected, setExpected] = useState('');
  const [chain, setChain] = useState<ChainWord>();
  const [documentHash, setDocumentHash] = useState<Uint8Array>();
  const issuer = expected.trim() ? attempt(() => parseAddress(expected.trim(), msg('Expected issuer'))) : {};
  const evidence = { issue, now: useNow(), issuer: issuer.value, documentHash, file: source?.word, chain };
  const judgement = judge(evidence, formatTime);
  const naming = { ...useNaming(), type: typeNaming(source) };
  const site = vouchingSite(source);
  const isExpected = issuer.value === undefined ? undefined : issuer.value === senderOf(issue);
  return (
    <NamingContext value={naming}>
      <div className="stack">
        <Verdict {...judgement} isIssuerKnown={site !== undefined || isExpected}>
          {judgement.status !== 'invalid' && <IssuerLine site={site} isExpected={isExpected} />}
          {judgement.status === 'active' && source?.word.kind === 'void' && (
            <p>{t('No issuer file was read, so a withdrawal there would not show.')}</p>
          )}
          {judgement.status === 'unknown' && !chain && !source && <p>{t('The steps below can find out.')}</p>}
        </Verdict>
        <SignedContents proof={proof} />
        <ol className="list steps">
          <SignatureStep proof={proof} />
          <IssuerStep
            proof={proof}
            source={source}
            onSource={setSource}
            expected={{ text: expected, error: issuer.error, matches: isExpected }}
            onExpected={setExpected}
          />
          <StatusStep
            evidence={evidence}
            presetNode={typeof node === 'function' ? node(issue.networkId) : node}
            onAnswer={setChain}
          />
          <DocumentStep subject={issue.subject} hash={documentHash} onHash={setDocumentHash} />
        </ol>
        {judgement.status !== 'invalid' && <PassOn proof={proof} verifier={verifier} />}
      </div>
    </NamingContext>
  );
}

function read(text: string): { proof: Proof } | { problem: Msg } {
  try {
    return { proof: readProof(text) };
  } catch (error) {
    return { problem: textOf(error) };
  }
}

/** One verdict, then the steps behind it. Nothing of a proof shows unless its signature holds. */
export function ProofCheck({ text, ...rest }: Props): ReactElement {
  const reading = useMemo(() => read(text), [text]);
  if ('problem' in reading) return <Verdict status="invalid" reason={reading.problem} />;
  // The key keeps one proof's answers from counting for the next.
  return <SignedProof key={text} proof={reading.proof} {...rest} />;
}
