/** Apart from the schemas, so that the approval window need not load their library. */
export const MAX_NAME_LENGTH = 40;
