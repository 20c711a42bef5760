import { errorText } from '../wording/translate';

/** For what a screen works out while the user types, where a failure is only a message to show. */
export function attempt<T>(work: () => T): { value?: T; error?: string } {
  try {
    return { value: work() };
  } catch (error) {
    return { error: errorText(error) };
  }
}
