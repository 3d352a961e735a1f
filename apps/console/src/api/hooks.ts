import { useEffect, useRef, useState } from 'preact/hooks';
import { ApiError } from './client';

const RETRY_MS = 5000;

export interface Load<Data> {
  data?: Data;
  error?: Error;
  reload: () => void;
}

/**
 * Loads whenever `inputs` change, and again after `refreshMs`, if that gives a number.
 * What was loaded stays on the screen while a refresh runs or fails.
 */
export function useLoad<Data>(
  load: (signal: AbortSignal) => Promise<Data>,
  inputs: unknown[],
  refreshMs?: (data: Data) => number | undefined,
): Load<Data> {
  const subject = JSON.stringify(inputs);
  const [round, setRound] = useState(0);
  const [state, setState] = useState<{ subject?: string; data?: Data; error?: Error }>({});
  const reload = () => setRound((last) => last + 1);

  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    let timer: number | undefined;
    const reloadIn = (ms: number | undefined) => {
      if (ms !== undefined) timer = window.setTimeout(reload, ms);
    };
    load(signal).then(
      (data) => {
        if (signal.aborted) return;
        setState({ subject, data });
        reloadIn(refreshMs?.(data));
      },
      (error: unknown) => {
        if (signal.aborted) return;
        setState((last) => ({ ...(last.subject === subject && last), subject, error: error as Error }));
        if (error instanceof ApiError && error.isTemporary) reloadIn(RETRY_MS);
      },
    );
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [subject, round]);

  return { ...(state.subject === subject && state), reload };
}

/** Something that the user sets off. It runs once at a time, so that a double click does no harm. */
export function useAction<Input extends unknown[]>(act: (...input: Input) => Promise<unknown>) {
  const [state, setState] = useState<{ busy: boolean; error?: Error }>({ busy: false });
  const running = useRef(false);
  function run(...input: Input): void {
    if (running.current) return;
    running.current = true;
    setState({ busy: true });
    void act(...input)
      .then(
        () => setState({ busy: false }),
        (error: unknown) => setState({ busy: false, error: error as Error }),
      )
      .finally(() => (running.current = false));
  }
  return { ...state, run };
}
