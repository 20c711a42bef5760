import { FieldError } from '../protocol/errors';
import { msg } from '../protocol/msg';
import { decodeSheet } from './decode';
import { looksLikeJson, readJsonList } from './json-list';
import { type Ask, startInterview } from './questions';
import { problemOf, type Reading, type Sheet } from './sheet';
import { readTable } from './table';
import { readTableRows } from './table-rows';

export type { Problem, Question, Sheet, SheetRow } from './sheet';

function readRows(input: Uint8Array | string, networkId: string, ask: Ask): Reading {
  try {
    const text = decodeSheet(input, ask);
    if (text === undefined) return { rows: [], problems: [] };
    if (text.trim() === '') throw new FieldError(msg('file'), msg('is empty'));
    if (text.trimStart().startsWith('```')) {
      throw new FieldError(msg('file'), msg('is inside a code fence; remove the lines that start with ```'));
    }
    return looksLikeJson(text)
      ? readJsonList(text, networkId)
      : readTableRows(readTable(text), networkId, ask);
  } catch (error) {
    return { rows: [], problems: [problemOf(error)] };
  }
}

/** Reads CSV, TSV or a JSON list. Bad input gives problems, and what is ambiguous gives questions. */
export function readSheet(
  input: Uint8Array | string,
  { networkId, answers }: { networkId: string; answers: Record<string, string> },
): Sheet {
  const interview = startInterview(answers);
  const { rows, problems } = readRows(input, networkId, interview.ask);
  return { rows, problems: [...interview.problems, ...problems], questions: interview.questions };
}
