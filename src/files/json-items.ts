import { FieldError, quote } from '../protocol/errors';
import { parseJson } from '../protocol/json-text';
import { msg, type Msg } from '../protocol/msg';
import { refusal } from './refusal';

/** Far above the largest transaction. The exact parser takes 30 times a text's size in memory. */
const MAX_ITEM_LENGTH = 256 * 1024;
/** A node wraps an account's history in a second list. */
const MAX_LIST_DEPTH = 3;

export interface JsonItem {
  /** Where it starts in the file, from 1. */
  line: number;
  text: string;
}

function countLines(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++)
    if (text[at] === '\n' || (text[at] === '\r' && text[at + 1] !== '\n')) count++;
  return count;
}

/** Names the slips that people make by hand, since a parser says only what it expected. */
function syntaxFault(text: string, at: number, firstLine = 1): Msg {
  const rest = text.slice(at, at + 80).replace(/[\r\n][^]*/, '');
  const before = text.slice(0, at).trimEnd();
  const line = firstLine + countLines(text, 0, at);
  if (at >= text.trimEnd().length)
    return msg('This is not valid JSON: it is cut short at line {line}. Copy or save all of it.', { line });
  if (/^[\]}]/.test(rest) && before.endsWith(',')) {
    return msg('This is not valid JSON: line {line} has a comma before {bracket}. Remove that comma.', {
      line: firstLine + countLines(text, 0, before.length),
      bracket: quote(rest.charAt(0)),
    });
  }
  const values = { line, text: quote(rest) };
  if (/^(\/[/*]|#)/.test(rest))
    return msg('This is not valid JSON: line {line} has the comment {text}. Remove it.', values);
  if (/^['‘’“”„]/.test(rest))
    return msg(
      'This is not valid JSON: line {line} has {text}. Use straight double quotation marks.',
      values,
    );
  return msg(
    'This is not valid JSON at {text} on line {line}. Check its commas, brackets and quotation marks.',
    values,
  );
}

/** Only finds where a value ends. Whether it is sound is for the parser. */
function endOfValue(text: string, start: number): number {
  let depth = 0;
  let isInString = false;
  for (let at = start; at < text.length; at++) {
    const character = text.charAt(at);
    if (isInString) {
      if (character === '\\') at++;
      else if (character === '"') isInString = false;
    } else if (character === '"') isInString = true;
    else if (character === '{' || character === '[') depth++;
    else if (depth === 0 && ',]}'.includes(character)) return at;
    else if ((character === '}' || character === ']') && --depth === 0) return at + 1;
  }
  return text.length;
}

/** Also true behind comments, which then get their own message. A bracket alone may start a title. */
export function looksLikeJson(text: string): boolean {
  const start = text.trimStart().slice(0, 4000);
  const bare = start.replace(/^\s*(\/\/|#).*|\/\*[^]*?\*\//gm, '').trimStart();
  return /^(\{|\[\s*([[{\]]|$))/.test(bare);
}

/**
 * Cuts a list, or objects that follow one another, into its items. Each then has a line number, and no
 * file is parsed in one piece. Stops after `limit` items.
 */
export function splitJsonItems(text: string, limit: number): JsonItem[] {
  const items: JsonItem[] = [];
  const token = /\S/g;
  let [depth, line, counted] = [0, 1, 0];
  let last: 'open' | 'comma' | 'value' = 'open';
  for (let match; items.length < limit && (match = token.exec(text));) {
    const { 0: character, index } = match;
    if (character === ',' && last === 'value' && depth > 0) last = 'comma';
    else if (character === ']' && last !== 'comma' && depth > 0) [depth, last] = [depth - 1, 'value'];
    else if ((last === 'value' && depth > 0) || !(depth > 0 ? /[[{"\dtfn-]/ : /[[{]/).test(character))
      throw refusal(syntaxFault(text, index));
    else if (character === '[' && depth < MAX_LIST_DEPTH) [depth, last] = [depth + 1, 'open'];
    else {
      token.lastIndex = endOfValue(text, index);
      line += countLines(text, counted, index);
      counted = index;
      const item = { line, text: text.slice(index, token.lastIndex) };
      // An unclosed quote or bracket takes in the rest, and the parser knows where that began.
      if (token.lastIndex === text.length && depth > 0) parseJsonItem(item);
      items.push(item);
      last = 'value';
    }
  }
  if (depth > 0 && items.length < limit) throw refusal(syntaxFault(text, text.length));
  return items;
}

export function parseJsonItem({ line, text }: JsonItem): unknown {
  if (text.length > MAX_ITEM_LENGTH)
    throw refusal(msg('The item on line {line} is too long to be a transaction.', { line }));
  return parseJsonText(text, line);
}

/** A fault is given with its line, counted from `line`. */
export function parseJsonText(text: string, line = 1): unknown {
  try {
    return parseJson(text, 'JSON');
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const position = /at position (\d+)$/.exec(error.message)?.[1];
    if (position === undefined || error.message.includes('Duplicate key'))
      throw refusal(msg('Line {line}: {problem}', { line, problem: error.text }));
    throw refusal(syntaxFault(text, Number(position), line));
  }
}
