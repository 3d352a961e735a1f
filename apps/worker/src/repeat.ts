import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from '@haulplan/config';

/** Runs a chore now, and again after each pause until the signal aborts. A failure waits for the next round. */
export async function repeat(
  chore: { name: string; pauseMs: number; run(): Promise<unknown> },
  signal: AbortSignal,
  log: Logger,
): Promise<void> {
  while (!signal.aborted) {
    await chore
      .run()
      .catch((error: unknown) => log.warn({ err: error, chore: chore.name }, 'a chore failed'));
    await sleep(chore.pauseMs, undefined, { signal }).catch(() => undefined);
  }
}
