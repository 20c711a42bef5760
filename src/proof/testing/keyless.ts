import { addressOf } from '../../protocol/address';
import { alice } from '../../protocol/testing/examples';

const publicKey = new Uint8Array(32).with(0, 1);

/** The identity point as an account. The node takes its one signature for every message. */
export const keyless = { ...alice, publicKey, address: addressOf(publicKey, 'T') };
export const KEYLESS_SIGNATURE = new Uint8Array(64).with(0, 1);
