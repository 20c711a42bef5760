import * as ErrorCode from './error-codes';

export { ErrorCode };

export type Code = (typeof ErrorCode)[keyof typeof ErrorCode];

/** An error whose message is written for people and is safe to hand to a site. */
export class WalletError extends Error {
  override readonly name = 'WalletError';

  constructor(
    readonly code: Code,
    message: string,
    readonly data?: unknown,
  ) {
    super(message);
  }
}

/** Invalid input, with the field apart from the cause so that a form can put the two in place. */
export class FieldError extends WalletError {
  constructor(
    readonly field: string,
    readonly reason: string,
  ) {
    super(ErrorCode.InvalidInput, `${field}: ${reason}`);
  }
}

/** Quotes untrusted text for a message, cut short so that it cannot bury the cause. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
