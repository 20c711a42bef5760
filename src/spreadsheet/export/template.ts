import { csvText } from '../csv-text';

export function templateCsv(exampleRecipient: string): string {
  return csvText([
    ['recipient', 'type', 'action', 'subject (text)', 'expiry', 'data:role (text)', 'data:level (integer)'],
    [exampleRecipient, '1', 'issue', 'membership', '31 December 2035', 'member', '1'],
  ]);
}
