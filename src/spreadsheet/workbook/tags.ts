export interface Tag {
  /** Without its prefix. */
  name: string;
  isClosing: boolean;
  isEmpty: boolean;
  attributes: string;
  start: number;
  end: number;
}

/** Finds the tags with these names and builds nothing, to measure a sheet before the library reads it. */
export function* tagsIn(xml: string, names: string[]): Generator<Tag> {
  const pattern = `<(/?)(?:\\w{1,20}:)?(${names.join('|')})(?=[\\s/>])([^<>"]*(?:"[^<"]*"[^<>"]*){0,64})>`;
  for (const { 0: whole, 1: slash, 2: name = '', 3: attributes = '', index } of xml.matchAll(
    new RegExp(pattern, 'g'),
  ))
    yield {
      name,
      isClosing: slash === '/',
      isEmpty: attributes.endsWith('/'),
      attributes,
      start: index,
      end: index + whole.length,
    };
}

/** Gives a reader of one attribute, whatever its prefix. Entities are left as they are. */
export function attribute(name: string): (tag: Tag) => string | undefined {
  const pattern = new RegExp(`[\\s:]${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`);
  return ({ attributes }) => {
    const match = pattern.exec(attributes);
    return match?.[1] ?? match?.[2];
  };
}
