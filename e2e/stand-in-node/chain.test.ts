import { describe, expect, test } from 'vitest';
import { account, alice, bob, carol, issue, LTO, MINUTE, revoke, start } from './testing/client';

describe('the life of a transaction', () => {
  test('it waits, and is then found with its height', async () => {
    const { node, post, request } = start();
    const { json } = await post(issue());
    const lookUp = () =>
      Promise.all(['unconfirmed/info', 'info'].map((route) => request(`/transactions/${route}/${json.id}`)));
    const missing = { status: 404, json: { status: 'error', details: expect.any(String) } };
    expect(await lookUp()).toEqual([{ status: 200, json }, missing]);
    node.microblock();
    expect(await lookUp()).toEqual([
      missing,
      {
        status: 200,
        json: { ...json, height: 1, blockSignature: expect.any(String), effectiveFee: LTO / 2 },
      },
    ]);
  });

  test('it may be sent again while it waits, is charged once, and is then refused', async () => {
    const { confirm, post, balanceOf } = start();
    const [issued, revoked] = [issue(), revoke()];
    await confirm(issued, issued);
    await confirm(revoked, revoked);
    expect((await post(issued)).json.message).toMatch(/already in the state/);
    expect((await post(revoked)).json.message).toBe("The association doesn't exist");
    expect(await balanceOf(alice)).toBe(9999 * LTO);
  });

  test('it is dropped unmined once it is over 90 minutes old', async () => {
    const now = Date.now();
    const { node, send, request } = start({ now: () => now });
    const [kept, dropped] = await send(...[0, 1].map((ms) => issue({ timestamp: now - 90 * MINUTE - ms })));
    node.mine();
    expect(node.blocks()).toMatchObject([{ ids: [kept] }]);
    expect((await request(`/transactions/unconfirmed/info/${dropped}`)).status).toBe(404);
  });

  test('it can be dropped alone', async () => {
    const { node, send } = start();
    const [kept, dropped] = await send(issue(), issue());
    node.dropUnconfirmed([dropped!]);
    node.mine();
    expect(node.blocks()).toMatchObject([{ ids: [kept] }]);
  });

  test('it is lost in a restart, and may be sent again', async () => {
    const { node, post, outgoing } = start();
    const json = issue();
    await post(json);
    node.dropUnconfirmed();
    node.mine();
    expect(await outgoing()).toEqual([]);
    expect((await post(json)).status).toBe(200);
  });
});

describe('blocks', () => {
  test('microblocks fill the open block, and a key block closes it and takes nothing', async () => {
    const { node, send } = start();
    const [first] = await send(issue());
    node.microblock();
    const [second] = await send(issue());
    node.microblock();
    const [third] = await send(issue());
    node.closeBlock();
    const closed = { height: 1, closed: true, ids: [first, second] };
    expect(node.blocks()).toEqual([closed]);
    node.microblock();
    expect(node.blocks()).toEqual([closed, { height: 2, closed: false, ids: [third] }]);
  });

  test('lost microblocks leave no transaction, no effect and no fee', async () => {
    const { node, confirm, send, request, balanceOf } = start();
    await confirm(issue());
    const json = revoke();
    const [id] = await send(json);
    node.microblock();
    expect(node.outgoing(alice.address)).toEqual([]);
    node.loseMicroblocks();
    expect(node.outgoing(alice.address)).toHaveLength(1);
    node.mine();
    expect((await request(`/transactions/info/${id}`)).status).toBe(404);
    expect(await balanceOf(alice)).toBe(9999.5 * LTO);
    expect(await send(json)).toEqual([id]);
  });

  test('a lost transaction that goes back to the pool gets a new height', async () => {
    const { node, send } = start();
    const ids = await send(issue());
    node.microblock();
    node.loseMicroblocks({ backToPool: true });
    node.closeBlock();
    node.microblock();
    expect(node.blocks()).toEqual([{ height: 2, closed: false, ids }]);
  });
});

describe('associations', () => {
  test("both parties list an association, with its block's time", async () => {
    const { confirm, get } = start();
    const { updatedTimestamp: timestamp } = await get('/node/status');
    await confirm(issue({ timestamp: Date.now() - MINUTE }));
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
    const { confirm, outgoing } = start();
    await confirm(issue({ expires: Date.now() + 60 * MINUTE, data: { a: 1, b: 2 } }));
    await confirm(issue({ data: { b: 3 } }));
    expect(await outgoing()).toMatchObject([
      { expires: null, data: [{ key: 'b', type: 'integer', value: 3 }] },
    ]);
  });

  test('an issue that has already expired removes the association', async () => {
    const { confirm, outgoing } = start();
    await confirm(issue());
    await confirm(issue({ expires: Date.now() - MINUTE }));
    expect(await outgoing()).toEqual([]);
  });

  test('an expiry written as 0 hides the association until its block closes', async () => {
    const { node, send, outgoing } = start();
    await send({ ...issue(), expires: 0 });
    node.microblock();
    expect(await outgoing()).toEqual([]);
    node.closeBlock();
    expect(await outgoing()).toMatchObject([{ expires: null }]);
  });

  test('a revoke fails until its issue is mined', async () => {
    const { node, post } = start();
    await post(issue());
    expect((await post(revoke())).json).toEqual({ error: 199, message: "The association doesn't exist" });
    node.mine();
    expect((await post(revoke())).status).toBe(200);
  });

  test('a revoke wins over a later issue in its block', async () => {
    const { confirm, outgoing } = start();
    await confirm(issue());
    await confirm(revoke(), issue());
    expect(await outgoing()).toEqual([]);
  });

  test('of two issues in one block the older often stays, and closing the block does not change which', async () => {
    const now = 1_800_000_000_000;
    const { node, send, outgoing } = start({ now: () => now });
    for (let associationType = 0; associationType < 20; associationType++) {
      await send(...[0, 1].map((turn) => issue({ associationType, timestamp: now + turn, data: { turn } })));
    }
    const turns = async () => (await outgoing()).map(({ data }: any) => data[0].value);
    node.microblock();
    const whileOpen: number[] = await turns();
    expect(whileOpen.filter((turn) => turn === 0).length).toBeGreaterThan(4);
    expect(whileOpen.filter((turn) => turn === 1).length).toBeGreaterThan(4);
    node.closeBlock();
    expect(await turns()).toEqual(whileOpen);
  });

  test("an incoming list keeps one sender of a type and subject, and anyone's revoke empties it", async () => {
    const { confirm, incoming, outgoing } = start();
    await confirm(issue());
    await confirm(issue({}, carol));
    expect(await incoming()).toMatchObject([{ sender: carol.address }]);
    await confirm(revoke({}, carol));
    expect(await incoming()).toEqual([]);
    expect(await outgoing()).toHaveLength(1);
  });

  test('a waiting revoke is mined and paid for though its association has gone', async () => {
    const { node, send, balanceOf } = start();
    await send(issue());
    node.microblock();
    const ids = await send(revoke());
    node.loseMicroblocks();
    node.mine();
    expect(node.blocks()).toMatchObject([{ ids }]);
    expect(await balanceOf(alice)).toBe(9999.5 * LTO);
  });

  test('an expired association stays until a later block has closed, and then cannot be revoked', async () => {
    const { node, confirm, outgoing, post } = start();
    await confirm(issue({ expires: Date.now() + 10 * MINUTE }));
    node.setClockOffset(20 * MINUTE);
    node.closeBlock();
    expect(await outgoing()).toHaveLength(1);
    node.closeBlock();
    expect(await outgoing()).toEqual([]);
    expect((await post(revoke())).json.error).toBe(199);
  });

  test('seeded associations are listed, with 64-bit types as bare numbers', async () => {
    const { node, outgoing } = start();
    const types = Array.from({ length: 12_000 }, (_, index) => 2n ** 62n + BigInt(index));
    node.seedAssociations(types.map((type) => ({ sender: alice.address, recipient: bob.address, type })));
    expect((await outgoing()).map((item: any) => item.type)).toEqual(types);
  });
});

describe('other routes', () => {
  test("another network's address is not valid on any route", async () => {
    const { get } = start();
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
    const { node, get } = start();
    node.setFeePrice(123n);
    node.setSponsor(alice.address, carol.address);
    const height = node.mine();
    expect(await get('/fees/status')).toMatchObject({ price: 123, next: { price: 123 } });
    expect(await get(`/sponsorship/status/${alice.address}`)).toEqual({ sponsor: [carol.address] });
    expect(await get('/node/status')).toMatchObject({ blockchainHeight: height, stateHeight: height });
  });

  test('the clock route gives the clock with its offset', async () => {
    const { node, get } = start({ now: () => 5000 });
    node.setClockOffset(7);
    expect(await get('/utils/time')).toEqual({ system: 5007, NTP: 5007 });
  });

  test.each(['/nothing', '//node/status', '/transactions/broadcast'])(
    'GET %s is not found, as text that a page may not read',
    async (path) => {
      const { status, headers } = await start().fetch(path);
      expect(status).toBe(404);
      expect(Object.fromEntries(headers)).toEqual({ 'content-type': 'text/plain; charset=UTF-8' });
    },
  );
});
