// Taken before the page's first script, which may declare or patch any of these names for itself. What runs
// later in the page's world uses these, as `original.Name`.
/* eslint-disable @typescript-eslint/unbound-method -- None of these uses `this`. */
export const {
  Array: { isArray },
  CustomEvent,
  Error,
  JSON: { parse, stringify },
  Number,
  Object: { assign, getOwnPropertyNames, getPrototypeOf, hasOwn, keys },
  Promise,
  Set,
  String,
  Uint8Array,
  btoa,
  clearInterval,
  queueMicrotask,
  setInterval,
} = globalThis;
