import { type Messages, setupI18n } from '@lingui/core';
import { fromBase64 } from '../../protocol/bytes';
import { messageId } from './message-id';
import type { Catalog } from './translate';

export function catalogOf(messages: Messages): Catalog {
  const i18n = setupI18n();
  return (source, values, locale) => {
    if (i18n.locale !== locale) i18n.loadAndActivate({ locale, messages });
    const id = messageId(source);
    return id in messages ? i18n._(id, values) : undefined;
  };
}

export async function unpackCatalog(packed: string): Promise<Catalog> {
  const json = new Blob([fromBase64(packed, 'catalog')])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'));
  return catalogOf((await new Response(json).json()) as Messages);
}
