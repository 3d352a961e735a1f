import { Piscina } from 'piscina';
import type { Solving, SolvingTask } from './solver-thread';

/** Solves on other threads, so that the event loop stays free and a solve can be ended at any moment. */
export class SolverPool {
  private readonly threads: Piscina<SolvingTask, Solving>;

  constructor(size: number) {
    const filename = require.resolve('./solver-thread');
    this.threads = new Piscina({ filename, minThreads: 1, maxThreads: size, idleTimeout: 300_000 });
  }

  /** Rejects if the signal aborts, which ends the thread, or if the thread dies. */
  async solve(task: SolvingTask, seconds: number | null, signal: AbortSignal): Promise<Solving> {
    const timeUp = new AbortController();
    const timer = seconds === null ? undefined : setTimeout(() => timeUp.abort(), seconds * 1000);
    try {
      return await this.threads.run(task, { signal: AbortSignal.any([signal, timeUp.signal]) });
    } catch (error) {
      if (!timeUp.signal.aborted) throw error;
      const message = `The solve was stopped at its time limit of ${String(seconds)} s. Use method "auto", or raise timeLimitSeconds or HAULPLAN_SOLVE_SECONDS.`;
      return { error: { code: 'time-limit', message } };
    } finally {
      clearTimeout(timer);
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
