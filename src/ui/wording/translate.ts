import { createElement, Fragment, type ReactNode } from 'react';

import { textOf } from '../../protocol/errors';
import { type Msg } from '../../protocol/msg';
import { formatEnglish } from './english';
import { escapedText } from './escapes';

/** Gives the translation of an English source, filled in, if it has one. */
export type Catalog = (
  source: string,
  values: Record<string, string | number>,
  locale: string,
) => string | undefined;

let active: { locale: string; catalog?: Catalog } = { locale: 'en' };

/** `locale` is the language with the user's region, which dates and numbers follow. English has no catalog. */
export function activate(locale: string, catalog?: Catalog): void {
  active = { locale, catalog };
}

export const currentLocale = (): string => active.locale;

/**
 * The message cut at its placeholders: text, a value's name, text and so on. Only numbers go through
 * the library, which would turn the six characters \u202E in somebody's text into that control.
 */
function parts(source: string, values: Record<string, unknown>): string[] {
  const marked = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, typeof value === 'number' ? value : `\0${name}\0`]),
  );
  const { locale, catalog } = active;
  return (catalog?.(source, marked, locale) ?? formatEnglish(source, marked, locale)).split('\0');
}

let networkNames: readonly { id: string; name: string }[] = [];

export function nameNetworks(networks: typeof networkNames): void {
  networkNames = networks;
}

/** The message in pieces, with each of its values passed through `show`. */
export function pieces<T>(
  { source, values = {}, networkId }: Msg,
  show: (value: string) => T,
): (string | T)[] {
  const network = networkNames.find(({ id }) => id === networkId);
  if (network) return [show(network.name)];
  return parts(source, values).flatMap((part, index) => {
    if (index % 2 === 0) return [part];
    const value = values[part] as string | Msg;
    return typeof value === 'object' ? pieces(value, show) : [show(value)];
  });
}

export const translate = (message: Msg): string => pieces(message, String).join('');

/** An ICU message in the user's language. `source` must be a literal, so that it can be collected. */
export function t(source: string, values?: Msg['values']): string {
  return translate({ source, values });
}

/** As `t`, for values that are elements. */
export function rich(source: string, values: Record<string, ReactNode>): ReactNode {
  const children = parts(source, values).map((part, index) => (index % 2 === 0 ? part : values[part]));
  return createElement(Fragment, null, ...children);
}

/** With what is invisible in its values made visible, since those can be a file's or a node's. */
export const escapedMessage = (message: Msg): string => pieces(message, escapedText).join('');

export const errorText = (error: unknown): string => escapedMessage(textOf(error));
