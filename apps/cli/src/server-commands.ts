import { Logger, readConfig } from '@haulplan/config';
import { JobQueue } from '@haulplan/queue';
import { Store } from '@haulplan/store';
import { greeting, workerGreeting } from './greeting';
import { type Parts, start } from './start';
import { stopSignal } from './stop-signal';

export async function runUntilStopped(parts: Parts): Promise<void> {
  const config = readConfig(process.env);
  const stopped = stopSignal();
  const starting = new AbortController();
  void stopped.then(() => starting.abort());
  const running = await start(config, parts, starting.signal).catch((error: unknown) => {
    if (starting.signal.aborted) process.exit(0);
    throw error;
  });
  const { app, url, build } = running;
  const queue = app.get(JobQueue);
  try {
    // Made only once the API listens, so that a failed start cannot use up the key's one showing.
    const newKey =
      url !== undefined && config.apiKey === undefined ? await app.get(Store).apiKeys.createFirst() : null;
    console.log(
      url === undefined ? workerGreeting(queue, build) : greeting(config, queue, url, newKey, build),
    );
    await stopped;
    app.get(Logger).info('stopping, once the work under way is done');
  } finally {
    await running.stop();
  }
  // Connections to a queue that is down would keep retrying, and keep the process alive.
  process.exit(0);
}
