import { FieldError, quote } from '../../protocol/errors';
import { msg } from '../../protocol/msg';

export interface IniSection {
  name: string;
  /** By the key's letters in lower case, since lto-cli has written both `PublicKey` and `public_key`. */
  values: Map<string, string>;
}

/** Reads what Python's configparser writes. Messages give line numbers, because a line may be a secret. */
export function readIni(text: string): IniSection[] {
  const sections: IniSection[] = [];
  text.split(/\r\n?|\n/).forEach((rawLine, index) => {
    const line = rawLine.replaceAll('\uFEFF', '').trim();
    if (line === '' || /^[#;]/.test(line)) return;
    const name = /^\[(.{1,999})\]\s*([#;].*)?$/.exec(line)?.[1];
    if (name !== undefined) {
      sections.push({ name: name.trim(), values: new Map() });
      return;
    }
    const section = sections.at(-1);
    const separator = line.search(/[=:]/);
    if (!section || separator < 1) {
      throw new FieldError(
        msg('file'),
        msg('line {line} is not a [section], or a key = value below one', { line: index + 1 }),
      );
    }
    const key = line
      .slice(0, separator)
      .toLowerCase()
      .replace(/[\s_-]/g, '');
    if (section.values.has(key)) {
      throw new FieldError(
        msg('file'),
        msg('line {line} repeats a key of section {name}', { line: index + 1, name: quote(section.name) }),
      );
    }
    section.values.set(key, line.slice(separator + 1).trim());
  });
  return sections;
}
