import { FieldError } from '../protocol/errors';

export const MIN_PASSWORD_LENGTH = 8;

/** Keyboards differ in how they compose an é, and the same password must open the vault on each. */
export function normalizePassword(password: string): string {
  return password.normalize('NFKC');
}

export function checkNewPassword(password: string): void {
  if (Array.from(normalizePassword(password)).length < MIN_PASSWORD_LENGTH) {
    throw new FieldError('Password', `must have at least ${MIN_PASSWORD_LENGTH} characters`);
  }
}
