import type { SolveLink } from './solve-link';
import type { Solving } from './solver-thread';

/** A worker that is asked to stop gives a search this much longer. */
const STOPPING_SECONDS = 5;

/** A search that runs out of time does not fail. It ends with its best plan, which says that it was cut short. */
export async function withBestSoFar(
  link: SolveLink,
  limitSeconds: number,
  searchSeconds: number,
  stopping: AbortSignal,
  search: () => Promise<Solving>,
): Promise<Solving> {
  const timers: NodeJS.Timeout[] = [];
  let cause: string | undefined;
  const cutAfter = (seconds: number, why: string) => {
    const cut = () => {
      if (!link.shouldFinish) cause = why;
      link.finish();
    };
    timers.push(setTimeout(cut, 1000 * seconds));
  };
  const onStopping = () => cutAfter(STOPPING_SECONDS, 'because its worker was stopped');
  if (limitSeconds < searchSeconds) cutAfter(limitSeconds, `at its time limit of ${limitSeconds} s`);
  if (stopping.aborted) onStopping();
  stopping.addEventListener('abort', onStopping);
  try {
    const solving = await search();
    if (cause && 'solved' in solving && !solving.solved.result.proven)
      solving.solved.warnings.push(`The search was ended ${cause}. This is the best plan that it had found.`);
    return solving;
  } finally {
    timers.forEach(clearTimeout);
    stopping.removeEventListener('abort', onStopping);
  }
}
