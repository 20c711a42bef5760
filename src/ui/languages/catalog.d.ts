/** A catalog as JSON, compressed with gzip and written in base64. */
declare module '*.po' {
  const packed: string;
  export default packed;
}
