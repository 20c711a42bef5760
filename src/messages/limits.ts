export const MAX_TRANSACTIONS = 10_000;
export const MAX_REQUEST_BYTES = 8 * 1024 * 1024;
export const MAX_WAITING_PER_SITE = 10;
export const MAX_WAITING = 50;
export const MAX_WAIT_MS = 30 * 60_000;
