import { fromUtf8 } from '../../protocol/bytes';

export interface Segment {
  text: string;
  /** True for a stand-in for characters that would be invisible, or would move other text. */
  escaped: boolean;
}

// Controls, format and ignorable characters, every space but the plain one, the braille blank,
// and combining marks beyond the third on one letter.
const HIDDEN = /((?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}\u2800]|(?<=\p{M}{3})\p{M})\1*| {5,}/gu;

const SHORT_ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeRun(run: string): string {
  const [character = '', ...repeats] = run;
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const name = SHORT_ESCAPES[character] ?? `\\u${code.length > 4 ? `{${code}}` : code}`;
  return repeats.length > 0 ? `${name}×${repeats.length + 1}` : name;
}

export function withEscapes(text: string): Segment[] {
  const segments: Segment[] = [];
  let position = 0;
  for (const match of text.matchAll(HIDDEN)) {
    segments.push({ text: text.slice(position, match.index), escaped: false });
    segments.push({ text: escapeRun(match[0]), escaped: true });
    position = match.index + match[0].length;
  }
  return [...segments, { text: text.slice(position), escaped: false }].filter(
    (segment) => segment.text !== '',
  );
}

/** For places that take no markup, such as an option or a label in a picture. */
export function escapedText(text: string): string {
  return withEscapes(text)
    .map((segment) => segment.text)
    .join('');
}

/** The text that bytes spell, unless they are more likely a hash or a number. */
export function asText(bytes: Uint8Array): string | undefined {
  const text = fromUtf8(bytes);
  return text === undefined || /(?![\n\r\t])\p{Cc}/u.test(text) ? undefined : text;
}
