import type { PlanInput } from '@haulplan/planning';
import { Piscina } from 'piscina';
import type { Solving } from './solver-thread';

/** Solves on other threads, so that the event loop stays free and a solve can be ended at any moment. */
export class SolverPool {
  private readonly threads: Piscina<PlanInput, Solving>;

  constructor(size: number) {
    const filename = require.resolve('./solver-thread');
    this.threads = new Piscina({ filename, minThreads: 1, maxThreads: size, idleTimeout: 300_000 });
  }

  /** Rejects if the signal aborts, which ends the thread, or if the thread dies. */
  solve({ problem, table }: PlanInput, signal: AbortSignal): Promise<Solving> {
    return this.threads.run({ problem, table }, { signal });
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
