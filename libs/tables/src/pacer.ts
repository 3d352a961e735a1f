import { setImmediate } from 'node:timers/promises';

const CELLS_AT_A_TIME = 200_000;

/** Breaks up the work on a large file, so that the server goes on answering meanwhile. */
export class Pacer {
  private cells = 0;

  isDue(cellsDone: number): boolean {
    this.cells += cellsDone;
    return this.cells > CELLS_AT_A_TIME;
  }

  letOthersRun(): Promise<void> {
    this.cells = 0;
    return setImmediate();
  }
}
