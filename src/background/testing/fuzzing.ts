/** Every code but -32603, which means a fault inside the wallet, and 4900, which only the relay gives. */
export const CODES_OF_BAD_INPUT = [4001, 4100, 4200, 4901, -32003, -32005, -32602];

const RUNS_PER_SCENE = 300;

/** Shares one scene between runs. The fake IndexedDB slows down with use, so it is built anew now and then. */
export function renewed<T>(build: () => Promise<T>) {
  let scene: Promise<T>;
  let runsLeft = 0;
  return {
    current() {
      if (runsLeft-- === 0) [scene, runsLeft] = [build(), RUNS_PER_SCENE];
      return scene;
    },
    discard() {
      runsLeft = 0;
    },
  };
}
