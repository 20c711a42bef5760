import { describe, expect, test } from 'vitest';
import { account, alice, bob, carol, issue, LTO, MINUTE, revoke, start } from './testing/client';

describe('the life of a transaction', () => {
  test('it waits, and is then found with its height', async () => {
    const { node, post, request } = await start();
    const { json } = await post(issue());
    const lookUp = () =>
      Promise.all(['unconfirmed/info', 'info'].map((route) => request(`/transactions/${route}/${json.id}`)));
    const missing = { status: 404, json: { status: 'error', details: expect.any(String) } };
    expect(await lookUp()).toEqual([{ status: 200, json }, missing]);
    const height = node.mine();
    expect(await lookUp()).toEqual([
      missing,
      { status: 200, json: { ...json, height, blockSignature: expect.any(String), effectiveFee: LTO / 2 } },
    ]);
  });

  test('it may be sent again while it waits, is charged once, and is then already in the state', async () => {
    const { confirm, post, balanceOf } = await start();
    for (const json of [issue(), revoke()]) {
      await confirm(json, json);
      expect((await post(json)).json).toEqual({
        error: 112,
        message: expect.stringMatching(/already in the state/),
      });
    }
    expect(await balanceOf(alice)).toBe(9999 * LTO);
  });

  test('it is lost in a restart, and may be sent again', async () => {
    const { node, post, outgoing } = await start();
    const json = issue();
    await post(json);
    node.dropUnconfirmed();
    node.mine();
    expect(await outgoing()).toEqual([]);
    expect((await post(json)).status).toBe(200);
  });
});

describe('associations', () => {
  test("both parties list an association, with its block's time", async () => {
    const { confirm, get } = await start();
    await confirm(issue({ timestamp: Date.now() - MINUTE }));
    const { updatedTimestamp: timestamp } = await get('/node/status');
    const item = {
      sender: alice.address,
      type: 1,
      recipient: bob.address,
      subject: null,
      timestamp,
      expires: null,
      data: [],
    };
    const statusOf = ({ address }: typeof alice) => get(`/associations/status/${address}`);
    expect(await statusOf(alice)).toEqual({ address: alice.address, outgoing: [item], incoming: [] });
    expect(await statusOf(bob)).toEqual({ address: bob.address, outgoing: [], incoming: [item] });
  });

  test('issuing again replaces the expiry and all data', async () => {
    const { confirm, outgoing } = await start();
    await confirm(issue({ expires: Date.now() + 60 * MINUTE, data: { a: 1, b: 2 } }));
    await confirm(issue({ data: { b: 3 } }));
    expect(await outgoing()).toMatchObject([
      { expires: null, data: [{ key: 'b', type: 'integer', value: 3 }] },
    ]);
  });

  test('an issue that has already expired removes the association', async () => {
    const { confirm, outgoing } = await start();
    await confirm(issue());
    await confirm(issue({ expires: Date.now() - MINUTE }));
    expect(await outgoing()).toEqual([]);
  });

  test('a revoke fails until its issue is mined', async () => {
    const { node, post } = await start();
    await post(issue());
    expect((await post(revoke())).json).toEqual({ error: 199, message: "The association doesn't exist" });
    node.mine();
    expect((await post(revoke())).status).toBe(200);
  });

  test('a revoke wins over a later issue in its block', async () => {
    const { confirm, outgoing } = await start();
    await confirm(issue());
    await confirm(revoke(), issue());
    expect(await outgoing()).toEqual([]);
  });

  test('an expired association stays until the next block, and then cannot be revoked', async () => {
    const { node, confirm, outgoing, post } = await start();
    await confirm(issue({ expires: Date.now() + 10 * MINUTE }));
    node.setClockOffset(20 * MINUTE);
    expect(await outgoing()).toHaveLength(1);
    node.mine();
    expect(await outgoing()).toEqual([]);
    expect((await post(revoke())).json.error).toBe(199);
  });

  test('seeded associations are listed, with 64-bit types as bare numbers', async () => {
    const { node, outgoing } = await start();
    const types = Array.from({ length: 10_000 }, (_, index) => 2n ** 62n + BigInt(index));
    node.seedAssociations(types.map((type) => ({ sender: alice.address, recipient: bob.address, type })));
    expect((await outgoing()).map((item: any) => item.type)).toEqual(types);
  });
});

describe('other routes', () => {
  test('history is nested and newest first, and can be filtered and paged', async () => {
    const { confirm, get } = await start();
    const [first, second] = await confirm(issue(), issue({ recipient: carol.address }));
    const [third] = await confirm(revoke());
    const ids = async (query: string, { address } = alice) =>
      (await get(`/transactions/address/${address}?${query}`))[0].map(({ id }: any) => id);
    expect(await ids('type=issue-association&type=revoke-association')).toEqual([third, second, first]);
    expect(await ids('type=revoke-association&limit=10000')).toEqual([third]);
    expect(await ids('limit=1&offset=1')).toEqual([second]);
    expect(await ids('', bob)).toEqual([third, first]);
    expect((await get(`/transactions/address/${alice.address}?limit=10001`)).error).toBe(10);
  });

  test("another network's address is not valid on any route", async () => {
    const { get } = await start();
    const { address } = account('alice', 'L');
    expect(await get(`/addresses/validate/${address}`)).toEqual({ address, valid: false });
    expect((await get(`/addresses/validate/${alice.address}`)).valid).toBe(true);
    for (const route of [
      'transactions/address',
      'associations/status',
      'addresses/balance/details',
      'sponsorship/status',
    ]) {
      expect(await get(`/${route}/${address}`)).toEqual({ error: 102, message: 'invalid address' });
    }
  });

  test('the fee price, sponsors and height are reported as they were set', async () => {
    const { node, get } = await start();
    node.setFeePrice(123n);
    node.setSponsor(alice.address, carol.address);
    const height = node.mine();
    expect(await get('/fees/status')).toMatchObject({ price: 123, next: { price: 123 } });
    expect(await get(`/sponsorship/status/${alice.address}`)).toEqual({ sponsor: [carol.address] });
    expect(await get('/node/status')).toMatchObject({ blockchainHeight: height, stateHeight: height });
  });

  test.each(['/', '/blocks/last', '//node/status', '/transactions/broadcast'])(
    'GET %s is not found',
    async (path) => {
      const { request } = await start();
      expect((await request(path)).status).toBe(404);
    },
  );
});
