import type { Column } from './columns';
import type { Problem } from './sheet';

const REQUIRED = ['recipient', 'type'] as const;
const UNKNOWN =
  'is not a known column. Use recipient, type, action, subject, expiry or data:key, with (text), (integer), ' +
  '(boolean) or (binary) after the key if you like. To leave a column out, start its header with note:';

export function missingRoles(columns: Column[]): string[] {
  return REQUIRED.filter((required) => !columns.some(({ role }) => role === required));
}

export function checkHeader(columns: Column[], row: number): Problem[] {
  const problems: Problem[] = [];
  const headerByMeaning = new Map<string, string>();
  for (const { header, ...meaning } of columns) {
    if (meaning.role === 'note' || meaning.role === 'unnamed') continue;
    const earlier = headerByMeaning.get(JSON.stringify(meaning));
    headerByMeaning.set(JSON.stringify(meaning), header);
    const repeat = earlier && `means the same as the column ${earlier}; keep one of them`;
    const reason = meaning.role === 'unknown' ? UNKNOWN : repeat;
    if (reason) problems.push({ row, column: header, message: `${header}: ${reason}` });
  }
  return [
    ...problems,
    ...missingRoles(columns).map((role) => ({ row, message: `header: has no ${role} column` })),
  ];
}
