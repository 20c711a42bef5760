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

const JOINING = String.raw`[\p{sc=Arabic}\p{sc=Syriac}\p{sc=Deva}\p{sc=Beng}\p{sc=Guru}\p{sc=Gujr}\p{sc=Orya}\p{sc=Taml}\p{sc=Telu}\p{sc=Knda}\p{sc=Mlym}\p{sc=Sinh}]`;
const EAST_ASIAN = String.raw`[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}]`;
/** An emoji's own joiners and selectors, and a lone joiner, selector or space where a script is written with it. */
const ORDINARY = [
  String.raw`\p{RGI_Emoji}`,
  String.raw`(?<=\p{Extended_Pictographic})\uFE0E`,
  String.raw`(?<=${JOINING}\p{M}?)[\u200C\u200D](?=${JOINING})`,
  String.raw`(?<=[\u0D4D\u0DCA])\u200D`,
  String.raw`(?<=\p{sc=Han})[\u{E0100}-\u{E011F}]`,
  String.raw`(?<=${EAST_ASIAN})\u3000(?=${EAST_ASIAN})`,
  String.raw`(?<=\d)[\u00A0\u202F](?=\d{3}|[\p{Sc}%])`,
];
let ordinary: RegExp | undefined;

/** The positions of characters that are invisible, and only shape the text around them. */
function shapingPositions(text: string): Set<number> {
  const positions = new Set<number>();
  if (text.search(HIDDEN) < 0) return positions;
  // Made on first use, since the list of all emoji takes a while to compile.
  ordinary ??= new RegExp(ORDINARY.join('|'), 'gv');
  for (const { index, 0: found } of text.matchAll(ordinary)) {
    for (let offset = 0; offset < found.length; offset++) positions.add(index + offset);
  }
  return positions;
}

export function withEscapes(text: string): Segment[] {
  const shaping = shapingPositions(text);
  const segments: Segment[] = [];
  let position = 0;
  for (const match of text.matchAll(HIDDEN)) {
    if (shaping.has(match.index) && shaping.has(match.index + match[0].length - 1)) continue;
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
