/**
 * While the browser stops the worker, its APIs already fail but scripts and IndexedDB still run. Taken
 * at its word, such a failure says that a window or a tab is gone, and a request would be ended for it.
 *
 * So after any failure `probe`, a call that cannot otherwise fail, is tried. If it fails too, the first
 * call never returns, and the next worker takes the work up from storage.
 */
export function haltingWhenStopped<Api extends object>(api: Api, probe: () => Promise<unknown>): Api {
  async function rethrowUnlessStopping(error: unknown): Promise<never> {
    await probe().catch(() => new Promise(() => undefined));
    throw error;
  }

  return new Proxy({} as Api, {
    get(_empty, name) {
      const member: unknown = Reflect.get(api, name);
      if (typeof member === 'object' && member !== null) return haltingWhenStopped(member, probe);
      if (typeof member !== 'function') return member;
      return (...parameters: unknown[]): unknown => {
        const result: unknown = Reflect.apply(member, api, parameters);
        return result instanceof Promise ? result.catch(rethrowUnlessStopping) : result;
      };
    },
  });
}
