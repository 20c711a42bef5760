/** What the node answers with HTTP 400, as `{ error, message }`. */
export class Refusal extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export const wrongJson = (): Refusal => new Refusal(1, 'failed to parse json message');
export const tooManyRequested = (): Refusal => new Refusal(10, 'Too big sequences requested');
export const invalidAddress = (): Refusal => new Refusal(102, 'invalid address');
export const stateCheckFailed = (reason: string): Refusal =>
  new Refusal(112, `State check failed. Reason: ${reason}`);
export const invalid = (message: string): Refusal => new Refusal(199, message);
export const mistimed = (message: string): Refusal => new Refusal(303, message);
