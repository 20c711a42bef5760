import type { Account, Verdict } from 'liaison-wallet';

/** An address that is nobody's, on each network that the demo offers. */
const EXAMPLE_RECIPIENTS: Record<string, string> = {
  L: '3Jy8rutZJJLmi39rvem322m7J2DVwHdC21z',
  T: '3NBqgnkwbynUiacycr7hZumHb4FZV1Zgasc',
  S: '3MnW5oeeKGc1qmBqXphNFRe1oRkJYGLgBb6',
};

export function element<T extends HTMLElement>(id: string, type: new () => T): T {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
  return found;
}

export function showAccount(account: Account | null, hasNode: boolean): void {
  element('address', HTMLElement).textContent = account?.address ?? '';
  element('fields', HTMLFieldSetElement).disabled = !account;
  element('send', HTMLButtonElement).disabled = !hasNode;
  for (const id of ['sign-in', 'disconnect']) element(id, HTMLElement).hidden = !account;
  const recipient = document.querySelector<HTMLInputElement>('[name=recipient]');
  if (recipient && account) recipient.value = EXAMPLE_RECIPIENTS[account.networkId] ?? '';
}

function show(text: string, className: string, output: string): void {
  Object.assign(element('verdict', HTMLElement), { textContent: text, className });
  element('output', HTMLElement).textContent = output;
}

export function showMessage(text: string): void {
  show(text, 'bad', '');
}

export function showResult({ valid, reason = '' }: Verdict, result: object): void {
  show(
    valid ? 'Valid: the signature holds.' : `Not valid: ${reason}`,
    valid ? 'good' : 'bad',
    JSON.stringify(result, null, 2),
  );
}
