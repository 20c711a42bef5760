import { expect, type Page } from '@playwright/test';
import { opensApproval, pressAndClose } from '../driver/screens';

export interface Outcome {
  result?: any;
  error?: { code: number; message: string; data?: any; isError: boolean };
}

/** An argument, or a function that makes it in the page when it cannot be sent there. */
type Argument = unknown;

/** A dApp's page, as a test uses it. */
export class Site {
  constructor(readonly page: Page) {}

  get origin() {
    return new URL(this.page.url()).origin;
  }

  /** Makes a call and does not wait for it. Gives a function that waits for its outcome. */
  async start(method: string, argument?: Argument) {
    const value =
      typeof argument === 'function' ? await this.page.evaluateHandle(argument as () => unknown) : argument;
    const call = await this.page.evaluateHandle(
      ([name, input]) => ({
        outcome: (window.lto as any)[name](input).then(
          (result: unknown) => ({ result }),
          (error: any) => ({
            error: {
              code: error.code,
              message: error.message,
              data: error.data,
              isError: error instanceof Error,
            },
          }),
        ),
      }),
      [method, value] as const,
    );
    return (): Promise<Outcome> => call.evaluate(({ outcome }) => outcome);
  }

  async call(method: string, argument?: Argument) {
    return (await this.start(method, argument))();
  }

  /** Makes a call that opens the approval window. */
  async request(method: string, argument?: Argument) {
    let outcome!: () => Promise<Outcome>;
    const approval = await opensApproval(
      this.page.context(),
      async () => (outcome = await this.start(method, argument)),
    );
    const decide = async (button: string) => {
      await pressAndClose(approval, button);
      return outcome();
    };
    return { approval, outcome, decide };
  }

  async approved(method: string, argument?: Argument) {
    const { result, error } = await (
      await this.request(method, argument)
    ).decide(method === 'connect' ? 'Connect' : 'Approve');
    expect(error).toBeUndefined();
    return result;
  }

  /** Starts to record `accountChanged`. Gives a function that reads the addresses heard so far. */
  async listen() {
    const heard = await this.page.evaluateHandle(async () => {
      const addresses: (string | null)[] = [];
      window.lto!.on('accountChanged', (account) => addresses.push(account?.address ?? null));
      await window.lto!.getAccount();
      return addresses;
    });
    return () => heard.jsonValue();
  }
}
