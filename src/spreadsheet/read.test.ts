import { describe, expect, test } from 'vitest';
import { toBase58 } from '../protocol/bytes';
import accounts from '../protocol/fixtures/accounts.json';

const { testnet: recipient, mainnet } = accounts.cases[0]!;
const read = (input: string | Uint8Array, answers = {}) => readSheet(input, { networkId: 'T', answers });
const column = (header: string, cells: string[], answers = {}) =>
  read(
    [`recipient\ttype\t${header}`, ...cells.map((cell) => `${recipient}\t1\t${cell}`)].join('\n'),
    answers,
  );
const base58 = (text: string) => toBase58(Buffer.from(text));
const endOfMarch4 = new Date(2027, 2, 4, 23, 59, 59, 999).getTime();
const entry = (type: string, value: unknown) => ({ data: [{ key: 'a', type, value }] });

describe('a table', () => {
  const clean = `recipient,type,action,subject (text),expiry,data:role\n${recipient},0x100,,"Zoë ""Z""",2027-03-04,chair\n${recipient},7,revoke,,,\n`;
  const data = [{ key: 'role', type: 'string', value: 'chair' }];
  const requests = [
    { type: 16, recipient, associationType: 256, subject: base58('Zoë "Z"'), expires: endOfMarch4, data },
    { type: 17, recipient, associationType: 7 },
  ];

  test.each([
    ['clean', clean, [2, 3]],
    ['in UTF-16 with tabs', Buffer.from(`\uFEFF${clean.replaceAll(',', '\t')}`, 'utf16le'), [2, 3]],
    ['with mixed line ends', clean.replace('\n', '\r\n').replace('chair\n', 'chair\r'), [2, 3]],
    ['with a sep= line', `sep=;\r\n${clean.replaceAll(',', ';')}`, [2, 3]],
    ['with stray spaces', clean.replaceAll(',', ' , '), [2, 3]],
    [
      'with a title and empty rows',
      `[Draft] Members; 2027\n\n${clean.replace('chair\n', 'chair\n,,,\n')}`,
      [4, 6],
    ],
    [
      'with other headers',
      clean.replace('recipient,type', 'ADDRESS,Association_Type').replace('expiry', 'Valid until'),
      [2, 3],
    ],
  ])('%s gives its requests under the row numbers of the spreadsheet', (_, input, numbers) => {
    const rows = requests.map((request, index) => ({ row: numbers[index], request }));
    expect(read(input)).toStrictEqual({ rows, problems: [], questions: [] });
  });

  test('that is not Unicode asks for its code page, and shows each reading', () => {
    const bytes = Buffer.from(clean, 'latin1');
    const { rows, problems, questions } = read(bytes);
    expect([...rows, ...problems]).toEqual([]);
    expect(questions[0]?.options[0]?.label).toContain('Zoë');
    expect(read(bytes, { 'code-page': 'windows-1252' })).toEqual({ ...read(clean), questions });
  });

  test('may have 10,000 rows and no more', () => {
    expect(column('note', Array(10_000).fill('')).rows).toHaveLength(10_000);
    expect(column('note', Array(10_001).fill('')).problems).toEqual([
      { message: expect.stringContaining('10,000') },
    ]);
  });

  test('has every bad cell of a row pointed out, and keeps its good rows', () => {
    const { rows, problems } = read(`To,Type,Expiry\n${mainnet},x,soon\n${recipient},1\n,1\n${recipient}`);
    expect(rows.map(({ row }) => row)).toEqual([3]);
    expect(problems.map(({ row, column }) => `${row} ${column}`)).toEqual([
      '2 To',
      '2 Type',
      '2 Expiry',
      '4 To',
      '5 Type',
    ]);
  });

  test('does not lose a row that stands above the header', () => {
    expect(read(`${recipient},1\nrecipient,type\n${recipient},2`).problems).toMatchObject([{ row: 1 }]);
  });
});

test.each([
  ['', 'is empty'],
  ['recipient,type\n', 'has no rows'],
  [`${recipient},1`, 'has no header'],
  [Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0), '.xlsx'],
  [Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0, 1, 2, 3), 'is not text'],
  [new Uint8Array(21 * 2 ** 20), '20 MiB'],
  ['[{"type": 16', 'is not valid JSON'],
  ['```json\n[{"type": 16}]\n```', 'code fence'],
])('a file that cannot be read is one problem without a row: %#', (input, cause) => {
  expect(read(input)).toEqual({
    rows: [],
    questions: [],
    problems: [{ message: expect.stringContaining(cause) }],
  });
});

test.each([
  ...['2027/3/4', '20270304', '4 March 2027', 'Mar 4th, 2027', '04-Mar-27', 'Thursday, 4 March 2027'].map(
    (cell) => ['expiry', cell, { expires: endOfMarch4 }] as const,
  ),
  ['expiry', '25.03.2027 5:30 PM', { expires: new Date(2027, 2, 25, 17, 30).getTime() }],
  ['expiry', '3/25/2027 12:30 am UTC', { expires: Date.UTC(2027, 2, 25, 0, 30) }],
  ['expiry', '2027-03-04T10:00:00.5-05:30', { expires: Date.UTC(2027, 2, 4, 15, 30, 0, 500) }],
  ['expiry', '1893456000000', { expires: 1893456000000 }],
  ['expiry', 'Never', {}],
  ['subject', 'class of 2027', { subject: base58('class of 2027') }],
  ['Subject (HEX)', '0x6869', { subject: base58('hi') }],
  ['subject_base64', 'aGk=', { subject: base58('hi') }],
  ['data:a', "'s-Hertogenbosch", entry('string', "'s-Hertogenbosch")],
  ['data:a (text)', '="007"', entry('string', '007')],
  ['data:a (integer)', '-1,234,567.00', entry('integer', -1234567)],
  ['data:a (integer)', '9223372036854775807', entry('integer', '9223372036854775807')],
  ['data:a (boolean)', 'FALSE', entry('boolean', false)],
  ['data:a (binary)', '0x6869', entry('binary', 'base64:aGk=')],
  ['data：a（integer）', '１２', entry('integer', 12)],
  ['note:phone', '555', {}],
] as const)('under %s, %s reads with no question', (header, cell, fields) => {
  const request = { type: 16, recipient, associationType: 1, ...fields };
  expect(column(header, [cell])).toEqual({ rows: [{ row: 2, request }], problems: [], questions: [] });
});

test.each([
  ['expirry', '2027-03-04', 'expirry', 'is not a known column'],
  ['data:a (integr)', '1', 'data:a (integr)', 'is not a known column'],
  ['expiry\texpires', '', 'expires', 'means the same as'],
  ['note', 'a\tb', 'D', 'has a value but no header'],
  ['note', '"a', undefined, 'quotation mark'],
  ['action', 'revok', 'action', 'is not issue or revoke'],
  ['action\texpiry', 'revoke\t2027-03-04', 'expiry', 'cannot be given on a revoke'],
  ['action\tdata:a\tdata:b', 'revoke\t\tx', 'data:b', 'cannot be given on a revoke'],
  ['expiry', '2027-02-30', 'expiry', 'is not a date'],
  ['expiry', '2027-03-04 25:00', 'expiry', 'is not a date'],
  ['expiry', '2027-03-04 10:00 CST', 'expiry', 'is not a date'],
  ['expiry', '1970-01-01T00:00Z', 'expiry', 'start of 1970'],
  ['expiry', '1893456000', 'expiry', 'looks like seconds'],
  ['expiry', '46450', 'expiry', 'day number'],
  ['subject (text)', '1.2E+17', 'subject (text)', 'rounded'],
  ['subject (text)', 'x'.repeat(257), 'subject (text)', 'the limit is 256'],
  ['subject (text)\tsubject (hex)', 'a\t00', 'subject (hex)', 'same row'],
  ['data:a (integer)', '1,2E+17', 'data:a (integer)', 'rounded'],
  ['data:a', '#N/A', 'data:a', "formula's error"],
  ['data:a (integer)', '1.5', 'data:a (integer)', 'is not a whole number'],
  ['data:a (binary)', 'cafe', 'data:a (binary)', 'must start with'],
  ['data:a\tdata:b\tdata:c', `\tx\t${'x'.repeat(1025)}`, 'data:c', 'the limit is 1024'],
  ['data:a\tdata', 'x\t[]', 'data', 'same row'],
  ['data', '[{"key":"a"}]', 'data', 'data[0].type'],
])('a fault under %j is placed in its column: %#', (header, cell, place, cause) => {
  const { rows, problems } = column(header, [cell]);
  expect(rows).toEqual([]);
  expect(problems).toEqual([
    { row: expect.any(Number), column: place, message: expect.stringContaining(cause) },
  ]);
});

describe('what is ambiguous', () => {
  test.each([
    ['expiry', '04/03/2027', 'date-order', 'day-first', { expires: endOfMarch4 }],
    ['expiry', '3/4/27', 'date-order', 'month-first', { expires: endOfMarch4 }],
    ['expiry', '27-03-04', 'date-order', 'year-first', { expires: endOfMarch4 }],
    ['expiry', '2027-03-04 00:00:00', 'midnight', 'end', { expires: endOfMarch4 }],
    ['expiry', '2027-03-04 00:00', 'midnight', 'start', { expires: new Date(2027, 2, 4).getTime() }],
    ['subject', '6869', 'subject', 'hex', { subject: base58('hi') }],
    ['subject', '6869', 'subject', 'text', { subject: base58('6869') }],
    ['subject', '6869', 'subject', 'base58', { subject: '6869' }],
    ['data:a', 'false', 'data-type:a', 'boolean', entry('boolean', false)],
    ['data:a', '12', 'data-type:a', 'string', entry('string', '12')],
    ['subject (text)', 'Zoe\u0308\u00A0Z\0', 'odd-characters', 'tidied', { subject: base58('Zoë Z') }],
    ['data:a', 'x\u00A0y', 'odd-characters', 'exact', entry('string', 'x\u00A0y')],
    ['DATA:A', 'x', 'data-key:A', 'lower', entry('string', 'x')],
    ['data:a (integer)', '1.000', 'point', 'thousands', entry('integer', 1000)],
    ['data:a (integer)', '1,000', 'comma', 'decimals', entry('integer', 1)],
    [
      'data:a (integer)',
      '123456789012345000',
      'long-numbers',
      'exact',
      entry('integer', '123456789012345000'),
    ],
  ])('under %s, %s waits until %s is answered with %s', (header, cell, id, answer, fields) => {
    const waiting = column(header, [cell, '']);
    expect(waiting).toMatchObject({ rows: [{ row: 3 }], problems: [], questions: [{ id }] });
    const answered = column(header, [cell, ''], { [id]: answer });
    expect(answered).toMatchObject({ rows: [{ request: fields }, { row: 3 }], questions: waiting.questions });
  });

  test('a date that contradicts the chosen order is refused', () => {
    const { problems } = column('expiry', ['25/03/2027', '03/04/2027'], { 'date-order': 'month-first' });
    expect(problems).toMatchObject([{ row: 2, column: 'expiry' }]);
  });

  test('a long number that the user does not vouch for is refused', () => {
    const { problems } = column('data:a (integer)', ['123456789012345000'], { 'long-numbers': 'rounded' });
    expect(problems[0]?.message).toContain('was rounded');
  });

  test('an answer that is not one of the options keeps the sheet from being signed', () => {
    expect(column('expiry', ['03/04/2027'], { 'date-order': 'year-first' }).problems).toHaveLength(1);
  });
});

describe('a JSON list', () => {
  test("takes a node's history, and drops the sender, fee, timestamp and proofs", () => {
    const { signed } = accounts.cases[0]!;
    const request = { type: 16, version: 4, recipient: signed.recipient, associationType: 1 };
    expect(read(JSON.stringify([[signed]])).rows).toEqual([{ row: 1, request }]);
  });

  test('keeps every digit of a bare 64-bit number', () => {
    const { rows } = read(`[{"type":17,"party":"${recipient}","associationType":9223372036854775807}]`);
    expect(rows[0]?.request.associationType).toBe('9223372036854775807');
  });

  test('has its faults named by position and field', () => {
    const good = { type: 16, recipient, associationType: 1 };
    const items = [good, { ...good, expiry: 1 }, { ...good, type: 4 }, { ...good, expires: 1893456000 }];
    expect(read(JSON.stringify(items)).problems).toMatchObject([
      { row: 2, column: 'expiry' },
      { row: 3, message: expect.stringContaining('is not an association') },
      { row: 4, column: 'expires' },
    ]);
  });
});
