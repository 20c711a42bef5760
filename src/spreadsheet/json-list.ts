import { type JsonItem, parseJsonItem, splitJsonItems } from '../files/json-items';
import { refusal } from '../files/refusal';
import { FieldError, quote } from '../protocol/errors';
import { readTransactionFields } from '../protocol/json-read';
import { type Fields, readObject } from '../protocol/json-values';
import { msg } from '../protocol/msg';
import { readDays } from './cells/days';
import { checkedRow, sizeKeeper } from './request';
import { checkRowCount, MAX_ROWS, type Problem, problemOf, type Reading } from './sheet';

/** The slips of a table that was turned into JSON, which the protocol's own messages would misname. */
function refuseTableHabits({ type, associationType, assocType, recipient, expires, fee }: Fields): void {
  const isNumber = typeof type === 'number' || typeof type === 'string';
  if (
    isNumber &&
    recipient != null &&
    (associationType ?? assocType ?? fee) == null &&
    !/^1[67]$/.test(String(type))
  ) {
    throw refusal(
      msg(
        'In JSON, "type" is 16 to issue or 17 to revoke. Put {value} in "associationType", and the subject in base58. Or open the spreadsheet itself.',
        { value: quote(String(type)) },
      ),
    );
  }
  if (typeof expires !== 'string' || expires.length > 80 || /^-?\d*$/.test(expires)) return;
  const time =
    /^\d{4}-\d\d-\d\d/.test(expires) && readDays(expires.slice(0, 10)).fixed ? Date.parse(expires) : NaN;
  const value = quote(expires);
  throw refusal(
    Number.isNaN(time)
      ? msg('In JSON, "expires" counts milliseconds since 1970, and {value} is not such a number.', { value })
      : msg('In JSON, "expires" counts milliseconds since 1970. Write {time} in place of {value}.', {
          value,
          time: String(time),
        }),
  );
}

function placeError(error: unknown, place: Omit<Problem, 'message'>, fields: Fields): Problem {
  if (!(error instanceof FieldError) || typeof error.field !== 'string') return problemOf(error, place);
  const value = fields[error.field];
  const field = typeof value === 'string' ? quote(value) : error.field;
  return {
    ...place,
    column: error.field,
    message: msg('{field}: {reason}', { field, reason: error.reason }),
  };
}

export function readJsonList(text: string, networkId: string): Reading {
  const items = splitJsonItems(text, MAX_ROWS + 1);
  checkRowCount(items.length);
  const reading: Reading = { rows: [], problems: [] };
  const bad: JsonItem[] = [];
  const keep = sizeKeeper(reading.rows);
  items.forEach((item, index) => {
    const row = index + 1;
    let fields: Fields = {};
    let checked;
    try {
      const { notes, ...rest } = readObject(parseJsonItem(item), 'transaction');
      fields = rest;
      refuseTableHabits(fields);
      checked = checkedRow(row, readTransactionFields(fields), networkId);
    } catch (error) {
      reading.problems.push(placeError(error, { row, line: item.line }, fields));
      bad.push(item);
    }
    if (checked) keep(checked);
  });
  if (bad.length > 0)
    reading.rejected = { extension: 'json', text: `[\n${bad.map((item) => item.text).join(',\n')}\n]\n` };
  return reading;
}
