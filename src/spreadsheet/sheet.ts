import { FieldError, WalletError } from '../protocol/errors';
import type { TransactionRequest } from '../protocol/json-types';
import { inEnglish, msg } from '../protocol/msg';

export const MAX_ROWS = 10_000;

export interface SheetRow {
  /** As the user's spreadsheet numbers it; in a JSON list, the position from 1. */
  row: number;
  /** Safe as JSON, and without a sender, fee or timestamp. */
  request: TransactionRequest;
}

/** Without a row, it concerns the whole file. */
export interface Problem {
  row?: number;
  column?: string;
  message: string;
}

export interface Question {
  id: string;
  prompt: string;
  options: { value: string; label: string }[];
}

/** May be signed when it has no problems and every question is answered. */
export interface Sheet {
  rows: SheetRow[];
  problems: Problem[];
  questions: Question[];
}

export type Reading = Pick<Sheet, 'rows' | 'problems'>;

/** Messages read "field: cause" and stand alone; `column` only says where to point. */
export function problemOf(error: unknown, place: Omit<Problem, 'message'> = {}): Problem {
  if (!(error instanceof WalletError)) throw error;

  if (!(error instanceof FieldError) || place.column === undefined)
    return { ...place, message: error.message };
  return { ...place, message: `${place.column}: ${inEnglish(error.reason)}` };
}

export function checkRowCount(count: number): void {
  if (count === 0) throw new FieldError(msg('file'), msg('has no rows to sign'));
  if (count > MAX_ROWS)
    throw new FieldError(msg('file'), msg('has more than 10,000 rows; split it into smaller files'));
}
