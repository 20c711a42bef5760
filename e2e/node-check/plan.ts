// What the check publishes. Each association takes one step a block, so that all are done in four blocks.
import { toUtf8 } from '../../src/protocol/bytes';
import { minimumFee } from '../../src/protocol/fees';

/** The association types. None is a DID type, so nobody gains a power. */
export const TYPES = { version1: 9001, version3: 9003, version4: 9004, batch: 9005, sponsored: 9006 };

export const SUBJECT = toUtf8('Liaison node check');

export interface Step {
  says: string;
  type: 16 | 17;
  version: 1 | 3 | 4;
  associationType: number;
  /** In base58. Only what is cleaned up can have another than `SUBJECT`. */
  subject?: string;
  data?: { key: string; type: 'string'; value: string }[];
}

function issue(says: string, version: Step['version'], associationType: number): Step {
  const data = version === 4 ? [{ key: 'step', type: 'string' as const, value: says }] : undefined;
  return { says, type: 16, version, associationType, data };
}

export function revoke(says: string, version: Step['version'], associationType: number): Step {
  return { says, type: 17, version, associationType };
}

/** One request. The wallet must spread it over the first three blocks by itself. */
export const BATCH = [
  issue('issue in a batch', 4, TYPES.batch),
  revoke('revoke in a batch', 4, TYPES.batch),
  issue('issue again in a batch', 4, TYPES.batch),
] as const;

/** A new account with no tokens signs these, and the funded one pays. */
export const SPONSORED = {
  issue: issue('sponsored issue', 4, TYPES.sponsored),
  revoke: revoke('sponsored revoke', 4, TYPES.sponsored),
};

export const ROUNDS = {
  issue: [
    issue('issue, version 1', 1, TYPES.version1),
    issue('issue, version 3', 3, TYPES.version3),
    issue('issue, version 4', 4, TYPES.version4),
  ],
  change: [
    revoke('revoke, version 1', 1, TYPES.version1),
    revoke('revoke, version 3', 3, TYPES.version3),
    issue('replace the data', 4, TYPES.version4),
  ],
  again: [
    issue('issue again after a revoke', 3, TYPES.version3),
    revoke('revoke, version 4', 4, TYPES.version4),
  ],
  end: [
    revoke('revoke what was issued again', 3, TYPES.version3),
    revoke('revoke what the batch left', 4, TYPES.batch),
  ],
};

export const ALL_STEPS = [...BATCH, ...Object.values(SPONSORED), ...Object.values(ROUNDS).flat()];

export function costAt(price: bigint): bigint {
  return ALL_STEPS.reduce((sum, step) => sum + minimumFee(step, price), 0n);
}
