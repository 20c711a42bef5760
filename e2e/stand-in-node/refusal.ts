import { type Identified, transactionJson } from './transaction';

/** What the node answers with HTTP 400. The faults of a query have no code. */
export class Refusal extends Error {
  constructor(
    private readonly code: number | undefined,
    message: string,
    private readonly details: object = {},
  ) {
    super(message);
  }

  get json(): object {
    return { error: this.code, message: this.message, ...this.details };
  }
}

const wrongJson = (details: object): Refusal => new Refusal(1, 'failed to parse json message', details);

export const notJson = (cause: string): Refusal => wrongJson({ cause, validationErrors: {} });
export const wrongField = (path: string, problem: string): Refusal =>
  wrongJson({ cause: null, validationErrors: { [path]: [{ msg: [problem], args: [] }] } });
export const wrongQuery = (parameter: string): Refusal => new Refusal(undefined, `invalid.${parameter}`);
export const tooBig = (): Refusal => new Refusal(10, 'Too big sequences requested');
export const invalidId = (): Refusal => new Refusal(101, 'invalid signature');
export const invalidAddress = (): Refusal => new Refusal(102, 'invalid address');
export const insufficientFee = (message: string): Refusal => new Refusal(112, message);
export const stateCheckFailed = (transaction: Identified, reason: string): Refusal =>
  new Refusal(112, `State check failed. Reason: ${reason}`, { tx: transactionJson(transaction) });
export const invalid = (message: string): Refusal => new Refusal(199, message);
export const mistimed = (message: string): Refusal => new Refusal(303, message);
