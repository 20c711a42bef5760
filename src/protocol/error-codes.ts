// The provider's error codes, after EIP-1193 and JSON-RPC. They are separate constants so that the
// scripts that go into every page hold only the numbers that they use.

/** The user rejected the request or closed the window, or it waited 30 minutes. */
export const Rejected = 4001;
/** The site is not connected, or the sender is not its account. */
export const Unauthorized = 4100;
/** Not a transaction type that this wallet signs. */
export const Unsupported = 4200;
/** The extension was updated or removed: reload the page. */
export const Disconnected = 4900;
/** No node is set, or it does not answer. */
export const NodeUnavailable = 4901;
/** The node refused the transaction. */
export const NodeRefused = -32003;
export const OverLimit = -32005;
export const InvalidInput = -32602;
/** A fault inside the wallet, such as a failed write. */
export const Internal = -32603;
