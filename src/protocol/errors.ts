/** The provider's error codes, after EIP-1193 and JSON-RPC. */
export const ErrorCode = {
  /** The user rejected the request or closed the window, or it waited 30 minutes. */
  Rejected: 4001,
  /** The site is not connected, or the sender is not its account. */
  Unauthorized: 4100,
  /** Not a transaction type that this wallet signs. */
  Unsupported: 4200,
  /** The extension was updated or removed: reload the page. */
  Disconnected: 4900,
  /** No node is set, or it does not answer. */
  NodeUnavailable: 4901,
  /** The node refused the transaction. */
  NodeRefused: -32003,
  OverLimit: -32005,
  InvalidInput: -32602,
  /** A fault inside the wallet, such as a failed write. */
  Internal: -32603,
} as const;

export type ErrorCode = (typeof ErrorCode)[keyof typeof ErrorCode];

/** An error whose message is written for people and is safe to hand to a site. */
export class WalletError extends Error {
  override readonly name = 'WalletError';

  constructor(
    readonly code: ErrorCode,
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
