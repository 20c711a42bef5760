import { useRef, useState } from 'react';
import { errorText } from '../wording/translate';

export interface Action {
  /** Does nothing while an earlier run is under way. */
  run: (work: () => unknown) => void;
  busy: boolean;
  error?: string;
}

/** Runs what a control starts, and keeps its failure for the screen to show. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const running = useRef(false);

  async function run(work: () => unknown): Promise<void> {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    try {
      await work();
      setState({ busy: false });
    } catch (error) {
      setState({ busy: false, error: errorText(error) });
    } finally {
      running.current = false;
    }
  }

  return { ...state, run: (work) => void run(work) };
}
