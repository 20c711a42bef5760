import { describe, expect, test } from 'vitest';
import { alice, bob, carol, issue, revoke, sponsored, start } from './testing/client';

const ASSOCIATIONS = 'type=issue-association&type=revoke-association';

function startWith(history?: boolean) {
  const client = start({ history });
  const page = async (query: string, { address } = alice): Promise<any[]> =>
    (await client.get(`/transactions/address/${address}?${query}`))[0];
  const ids = async (query: string, account = alice) => (await page(query, account)).map(({ id }) => id);
  return { ...client, page, ids };
}

describe('history with the index', () => {
  test('closed blocks come newest first, and can be filtered and paged', async () => {
    const { confirm, ids } = startWith(true);
    const [first, second] = await confirm(issue(), issue({ recipient: carol.address }));
    const [third] = await confirm(revoke());
    expect(await ids(ASSOCIATIONS)).toEqual([third, second, first]);
    expect(await ids('type=revoke-association&limit=10000')).toEqual([third]);
    expect(await ids('limit=1&offset=1')).toEqual([second]);
  });

  test("an association is in its recipient's history, and not in its sponsor's", async () => {
    const { confirm, ids } = startWith(true);
    const sent = await confirm(sponsored(issue(), carol));
    expect([await ids('', bob), await ids('', carol)]).toEqual([sent, []]);
  });

  test('each page is short by what the open block holds, so steps of the limit skip items', async () => {
    const { node, confirm, send, ids } = startWith(true);
    const closed = (await confirm(...Array.from({ length: 8 }, () => issue()))).reverse();
    const open = await send(issue(), issue());
    node.microblock();
    expect(await ids('limit=5')).toEqual([...open, closed[0]]);
    expect(await ids('limit=5&offset=5')).toEqual(closed.slice(3, 6));
    expect(await ids('limit=5&offset=3')).toEqual(closed.slice(1, 4));
    expect(await ids('limit=2&offset=2')).toEqual([]);
  });

  test.each([
    ['limit=10001', { error: 10, message: 'Too big sequences requested' }],
    ['limit=-1', { message: 'invalid.limit' }],
    ['offset=-1', { message: 'invalid.offset' }],
    ['limit=many', { message: 'invalid.type' }],
    ['type=16', { message: 'invalid.type' }],
  ])('%s is refused', async (query, json) => {
    const { request } = startWith(true);
    expect(await request(`/transactions/address/${alice.address}?${query}`)).toEqual({ status: 400, json });
  });
});

describe('history by default', () => {
  test('closed blocks give nothing until the index is turned on', async () => {
    const { node, confirm, ids } = startWith();
    const sent = await confirm(issue());
    expect(await ids(ASSOCIATIONS)).toEqual([]);
    node.setHistory(true);
    expect(await ids(ASSOCIATIONS)).toEqual(sent);
  });

  test('the open block gives every type to a filter for associations, and none without that filter', async () => {
    const { node, send, page } = startWith();
    await send(issue());
    node.addAnchor(alice.address);
    node.microblock();
    expect(await page(ASSOCIATIONS)).toMatchObject([{ type: 16 }, { type: 15, sender: alice.address }]);
    expect(await page('')).toEqual([]);
    expect(await page(`${ASSOCIATIONS}&type=transfer`)).toEqual([]);
  });
});
