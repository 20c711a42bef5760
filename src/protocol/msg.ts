/**
 * Text for people that is not yet in a language: its English source and the values of its
 * `{placeholders}`. It is plain JSON, so it can be stored and sent. The screens translate it.
 */
export interface Msg {
  source: string;
  values?: Record<string, string | number | Msg>;
  /** Set when it names a network, which a screen calls by the user's own name for it. */
  networkId?: string;
}

/** `source` must be a literal, so that it can be collected for translators. */
export function msg(source: string, values?: Msg['values']): Msg {
  return values ? { source, values } : { source };
}

/** Text that stays as it is in every language, such as a node's own words. */
export function verbatim(text: string): Msg {
  return { source: '{text}', values: { text } };
}

/** For programs, which get English whatever the user's language. */
export function inEnglish({ source, values = {} }: Msg): string {
  return source.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = values[name] ?? placeholder;
    return typeof value === 'object' ? inEnglish(value) : String(value);
  });
}
