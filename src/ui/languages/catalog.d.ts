/** A catalog as JSON, compressed with gzip and written in base64. */
declare module '*.po' {
  const packed: string;
  export default packed;
}

/** English stands in the source, and needs a catalog only for what takes an ICU parser. */
declare module 'virtual:english-plurals' {
  const messages: import('@lingui/core').Messages;
  export default messages;
}
