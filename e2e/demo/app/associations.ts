import bs58 from 'bs58';
import { parse } from 'lossless-json';
import { element } from './page';

export interface Listed {
  recipient: string;
  associationType: string;
  subject: Uint8Array;
}

interface NodeItem {
  recipient: string;
  type: string;
  subject: string | null;
  data: { key: string; value: string | boolean }[];
}

type Actions = Record<string, (association: Listed) => void>;

const list = element('associations', HTMLUListElement);
const note = element('chain-note', HTMLElement);
let timer: number | undefined;

function row({ recipient, type, subject, data }: NodeItem, actions: Actions): HTMLElement {
  const listed = { recipient, associationType: type, subject: bs58.decode(subject ?? '') };
  const make = (tag: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent });
  const facts = [
    `Type ${type}`,
    new TextDecoder().decode(listed.subject),
    ...data.map(({ key, value }) => `${key}: ${String(value)}`),
  ];
  const buttons = Object.entries(actions).map(([label, act]) =>
    Object.assign(make('button', label), { onclick: () => act(listed) }),
  );
  const item = make('li', '');
  item.append(make('strong', facts.filter(Boolean).join(' · ')), make('code', recipient), ...buttons);
  return item;
}

/** Lists the account's outgoing associations. Reading the chain needs no wallet. */
export function watchAssociations(
  node: string | undefined,
  address: string | undefined,
  actions: Actions,
): void {
  clearInterval(timer);
  list.replaceChildren();
  note.textContent = 'Connect on the stand-in network to list its associations.';
  if (!node || !address) return;

  let shown = '';
  async function refresh(url: string, watcher: number | undefined): Promise<void> {
    const text = await (await fetch(url)).text();
    if (text === shown || watcher !== timer) return;
    shown = text;
    // Numbers are kept as text, since JSON.parse would round the large ones.
    const { outgoing } = parse(text, undefined, String) as { outgoing: NodeItem[] };
    list.replaceChildren(...outgoing.map((item) => row(item, actions)));
    note.textContent = outgoing.length > 0 ? '' : 'The stand-in node lists none for this account.';
  }
  timer = window.setInterval(() => {
    refresh(`${node}/associations/status/${address}`, timer).catch(() => {
      [shown, note.textContent] = ['', 'The stand-in node does not answer.'];
    });
  }, 500);
}
