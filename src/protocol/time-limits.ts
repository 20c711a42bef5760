/** How far a timestamp may be ahead of the node's clock, and behind its last block. */
export const MAX_MS_AHEAD = 90 * 60_000;
export const MAX_MS_BEHIND = 120 * 60_000;
/** A node takes an older transaction than this, and then drops it unmined. */
export const MAX_MS_OLD = 90 * 60_000;
