import type { TransactionRequest } from 'liaison-wallet';
import type { Listed } from './associations';
import { element } from './page';

export const form = element('form', HTMLFormElement);

const field = (name: string): HTMLInputElement => form.elements.namedItem(name) as HTMLInputElement;

/** Only an issue has an expiry, from version 3, and data, from version 4. */
function enableFields(): void {
  const version = field('type').value === '16' ? Number(field('version').value) : 0;
  field('expires').disabled = version < 3;
  field('role').disabled = version < 4;
}
form.addEventListener('change', enableFields);

export function readForm(): TransactionRequest {
  const value = (name: string): string => (field(name).disabled ? '' : field(name).value);
  return {
    type: Number(value('type')) as 16 | 17,
    version: Number(value('version')) as 1 | 3 | 4,
    recipient: value('recipient').trim(),
    // As text, so that it may use all 64 bits.
    associationType: value('associationType').trim(),
    // As bytes, since a string would be read as base58.
    subject: new TextEncoder().encode(value('subject')),
    expires: value('expires') ? new Date(`${value('expires')}T23:59:59`) : undefined,
    data: value('role') ? [{ key: 'role', type: 'string', value: value('role') }] : undefined,
  };
}

/** Issuing the same recipient, type and subject again replaces the association. */
export function fillForm({ recipient, associationType, subject }: Listed): void {
  const values = {
    type: '16',
    version: '4',
    recipient,
    associationType,
    subject: new TextDecoder().decode(subject),
  };
  for (const [name, value] of Object.entries(values)) field(name).value = value;
  enableFields();
  field('role').select();
}
