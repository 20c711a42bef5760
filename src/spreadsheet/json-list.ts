import { FieldError } from '../protocol/errors';
import { readTransactionFields } from '../protocol/json-read';
import { parseJson } from '../protocol/json-text';
import { readObject } from '../protocol/json-values';
import { checkedRequest } from './request';
import { checkRowCount, problemOf, type Reading } from './sheet';

/** A bracket alone may start a title, such as "[Draft] Members". */
export function looksLikeJson(text: string): boolean {
  return /^(\{|\[\s*([[{\]]|$))/.test(text.trimStart());
}

export function readJsonList(text: string, networkId: string): Reading {
  // A node wraps an account's history in a second list.
  const items: unknown[] = [parseJson(text.trim(), 'file')].flat(2);
  checkRowCount(items.length);
  const reading: Reading = { rows: [], problems: [] };
  items.forEach((item, index) => {
    const row = index + 1;
    try {
      const { notes, ...fields } = readObject(item, 'transaction');
      reading.rows.push({ row, request: checkedRequest(readTransactionFields(fields), networkId) });
    } catch (error) {
      reading.problems.push(
        problemOf(
          error,
          error instanceof FieldError && typeof error.field === 'string'
            ? { row, column: error.field }
            : { row },
        ),
      );
    }
  });
  return reading;
}
