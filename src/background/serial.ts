export type Serial = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs tasks one after another, in the order given, so that no two read and write the same record at once. */
export function createSerial(): Serial {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
