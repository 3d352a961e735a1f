import type { JobQueue } from '@haulplan/queue';
import type { Store } from '@haulplan/store';

/** Why this process cannot do its work now; undefined if it can. */
export async function whyNotReady(store: Store, queue: JobQueue): Promise<string | undefined> {
  const checks = await Promise.allSettled([store.ping(), queue.ping()]);
  const down = ['the database', 'the queue'].filter((_, at) => checks[at].status === 'rejected');
  return down.length > 0 ? `Not ready: ${down.join(' and ')} cannot be reached.` : undefined;
}
