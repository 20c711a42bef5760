import { FieldError } from '../protocol/errors';
import { msg } from '../protocol/msg';

export const MIN_PASSWORD_LENGTH = 8;

/** Keyboards differ in how they compose an é, and the same password must open the vault on each. */
export function normalizePassword(password: string): string {
  return password.normalize('NFKC');
}

export function checkNewPassword(password: string): void {
  if (Array.from(normalizePassword(password)).length < MIN_PASSWORD_LENGTH) {
    throw new FieldError(
      msg('Password'),
      msg('must have at least {minimum} characters', { minimum: MIN_PASSWORD_LENGTH }),
    );
  }
}
