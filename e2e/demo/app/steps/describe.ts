import type { LtoProvider } from 'liaison-wallet';

// The club picks this number. It means what the club says.
export const MEMBERSHIP = 6401;

export function describeTypes(wallet: LtoProvider): Promise<void> {
  return wallet.suggestTypes([
    {
      associationType: MEMBERSHIP,
      name: 'Club membership',
      sentence: '{recipient} is a member of Riverside Chess Club',
      subject: 'Member number',
      fields: [
        { key: 'role', label: 'Role', type: 'string' },
        { key: 'since', label: 'Member since', type: 'date' },
      ],
    },
  ]);
}
