import type { ErrorJson } from '../messages/page';
import { ErrorCode, WalletError } from '../protocol/errors';

/** Only a WalletError's message was written for others. Any other could quote a secret. */
export function errorJson(error: unknown): ErrorJson {
  if (error instanceof WalletError) return { code: error.code, message: error.message, data: error.data };
  const kind = error instanceof Error ? error.name : 'unknown';
  return { code: ErrorCode.Internal, message: `A fault occurred inside the wallet (${kind}).` };
}

export function resultAnswer(result: unknown): string {
  return JSON.stringify({ result: result ?? null });
}

export function errorAnswer(error: unknown): string {
  return JSON.stringify({ error: errorJson(error) });
}
