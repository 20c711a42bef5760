import { type ReactElement, useEffect, useState } from 'react';
import browser from 'webextension-polyfill';
import type { TabMessage } from '../../messages/page';
import type { Site } from '../../messages/views';
import { escapedText } from '../format/escapes';
import { isToolbarPage } from '../shell/navigation';
import { ActionButton } from '../ui/Button';
import { Select } from '../ui/fields';
import { Empty, ErrorNotice } from '../ui/Notice';
import { useAction } from '../ui/use-action';
import { ask } from '../worker/ask';
import { accountAddress, networkById, useWallet } from '../worker/wallet-state';

/** The wallet has no permission to read a tab's URL, so it asks its own script there. For display only. */
async function originOfActiveTab(): Promise<string | undefined> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  if (tab?.id === undefined) return undefined;
  const origin = await browser.tabs.sendMessage(tab.id, 'tell-origin' satisfies TabMessage, { frameId: 0 });
  return typeof origin === 'string' && URL.canParse(origin) ? new URL(origin).origin : undefined;
}

function SiteRow({ site: { origin, state } }: { site: Site }): ReactElement {
  const wallet = useWallet();
  const { run, error } = useAction();
  const verb = state.kind === 'blocked' ? 'Unblock' : 'Disconnect';
  return (
    <li className="stack tight">
      <div className="spread">
        <strong>{origin}</strong>
        <ActionButton
          className="small"
          aria-label={`${verb} ${origin}`}
          action={() => ask('sites.forget', { origin })}
        >
          {verb}
        </ActionButton>
      </div>
      {state.kind === 'connected' && (
        <Select
          label={`Connected on ${escapedText(networkById(wallet, state.networkId).name)} as`}
          hint={<span className="mono">{accountAddress(state.account, state.networkId)}</span>}
          value={state.account}
          options={wallet.accounts.map(({ publicKey, name }) => [publicKey, escapedText(name)])}
          onChange={(account) => run(() => ask('sites.setAccount', { origin, account }))}
        />
      )}
      <ErrorNotice message={error} />
    </li>
  );
}

function SiteList({ title, sites }: { title: string; sites: Site[] }): ReactElement {
  return (
    <section aria-label={title}>
      <h2 className="caption">{title}</h2>
      {sites.length === 0 ? (
        <Empty title="No site is connected">
          A site asks first, and you choose the account that it sees.
        </Empty>
      ) : (
        <ul className="list">
          {sites.map((site) => (
            <SiteRow key={site.origin} site={site} />
          ))}
        </ul>
      )}
    </section>
  );
}

export function Sites(): ReactElement {
  const { sites } = useWallet();
  const [currentOrigin, setCurrentOrigin] = useState<string>();
  useEffect(() => {
    if (isToolbarPage()) originOfActiveTab().then(setCurrentOrigin, () => undefined);
  }, []);
  const standing = sites.find(({ origin }) => origin === currentOrigin)?.state.kind ?? 'not connected';
  const blocked = sites.filter(({ state }) => state.kind === 'blocked');
  const connected = sites
    .filter(({ state }) => state.kind === 'connected')
    .sort((a, b) => Number(b.origin === currentOrigin) - Number(a.origin === currentOrigin));
  return (
    <>
      {currentOrigin && (
        <section aria-label="This site">
          <h2 className="caption">This site</h2>
          <p className="card spread">
            <strong>{currentOrigin}</strong>
            <span className={`badge ${standing === 'connected' ? 'tone-good' : ''}`}>{standing}</span>
          </p>
        </section>
      )}
      <SiteList title="Connected sites" sites={connected} />
      {blocked.length > 0 && <SiteList title="Blocked sites" sites={blocked} />}
    </>
  );
}
